PROGRAM Reals (OUTPUT);
VAR r : REAL; s : SINGLE; d : DOUBLE; q : QUADRUPLE;
PROCEDURE Bump (VAR x : REAL); BEGIN x := x + 1 END;
BEGIN
s := 16777216; Bump (s);
r := s; d := r; d := d + 1;
WRITELN (s:10:1, d:11:1, r + 1D0:11:1);
r := 1; r := r / 3; d := 1; d := d / 3; q := d + 1;
WRITELN (r:12:10, d:13:10, q:13:10, r = d, r * 3 = 1)
END.
