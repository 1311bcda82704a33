program options;
var f: text;
    line: string(40);
begin
  rewrite(f, 'DDNAME=FIRST,LRECL=80,RECFM=FB,NOCC'); writeln(f, 'one');
  rewrite(f, ' ddname = first , disp=mod'); writeln(f, 'two');
  rewrite(f, 'NAME=second.data.a1'); writeln(f, 'Mixed'); close(f);
  reset(f); readln(f, line); writeln(line);
  reset(f, 'NAME=SECOND DATA *,UCASE'); readln(f, line); writeln(line);
  rewrite(output, 'NAME=listing'); writeln('elsewhere')
end.
