PROGRAM widths (output);
VAR e : (yes, maybe); s : string[9]; p : PACKED ARRAY [1..3] OF char;
BEGIN
  e := maybe; s := 'ab'; p := 'c';
  writeln('x', 999, 10.999, '|', 19.1111L0);
  writeln(true, false, e, s, p, '|')
END.
