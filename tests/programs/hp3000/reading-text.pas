PROGRAM reading (input, output);
TYPE day = (mon, monday, tue);
VAR d : day; early : mon..monday; b : boolean; x, y : longreal; r : real;
    s : string[5]; p : PACKED ARRAY [1..6] OF char;
BEGIN
  readln(d, early, b); writeln(d, ' ', early, ' ', b);
  readln(x, y, r); writeln(x:6:3, y:11:1, r:6:1);
  read(s, p); write('[', s, '][', p, ']'); read(s, p); writeln('[', s, '][', p, ']')
END.
