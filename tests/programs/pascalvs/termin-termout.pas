program terminal;
var ttyin, ttyout: text;
    line: string(20);
    n: integer;
begin
  termin(ttyin, 'UCASE'); termout(ttyout);
  write('a'); write(ttyout, 'b'); writeln('c');
  readln(ttyin, line); writeln(ttyout, line);
  readln(line); writeln(line);
  read(ttyin, n); reset(ttyin); readln(ttyin, line); writeln(ttyout, n:1, line);
  writeln(eof(ttyin):6)
end.
