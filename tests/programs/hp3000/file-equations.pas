PROGRAM equations (output, report);
VAR report, f : text; line : string[20];
BEGIN
  reset(f, 'Mixed.Pub'); readln(f, line);
  rewrite(report); writeln(report, line);
  rewrite(f, '*INTFILE'); writeln(f, line)
END.
