PROGRAM closing (output);
TYPE holder = RECORD f : text END;
VAR f : text; p : ^holder; heap : ^integer; line : string[20];
PROCEDURE show;
BEGIN
  reset(f, 'left'); readln(f, line); writeln(line); close(f)
END;
PROCEDURE leave;
VAR own : text;
BEGIN
  rewrite(own, 'left'); write(own, 'by its block')
END;
BEGIN
  rewrite(f, 'saved'); close(f, 'save'); writeln(eof(f));
  rewrite(f, 'temp'); close(f, 'TEMP');
  rewrite(f, 'purged'); close(f, ' Purge ');
  leave; show;
  mark(heap); new(p); rewrite(p^.f, 'left'); write(p^.f, 'by release'); release(heap); show;
  new(p); rewrite(p^.f, 'last'); write(p^.f, 'by the end')
END.
