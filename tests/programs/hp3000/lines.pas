PROGRAM lines (input, output);
VAR c : char; n : integer;
BEGIN
  read(c, c); c := input^; n := linepos(input); readln;
  write(n:1, linepos(input):2); writeln(linepos(output):2);
  read(c); writeln(eoln, eof:6, linepos(output):3);
  read(c); writeln(eof, linepos(input):2)
END.
