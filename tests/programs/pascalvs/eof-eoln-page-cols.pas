program columns;
var i: integer;
    wide: text;
begin
  readln; writeln(eoln:6, input@ = ' ':6, eof:6, eof(output):6);
  write('ab'); write(' ':6 - cols(output)); write(cols(output):1); page; writeln(cols(output):1);
  rewrite(wide);
  for i := 1 to 20000 do write(wide, i:7);
  writeln(cols(wide):1)
end.
