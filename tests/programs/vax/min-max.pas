PROGRAM Extremes (OUTPUT);
VAR i : INTEGER := -3; u : UNSIGNED := 4000000000; x : REAL := 1.5; d : DOUBLE := 2.25D0;
BEGIN
WRITELN (MIN (i, 2, 7):2, MAX (i, 2, 7, -9):2, MAX (i):3, MAX (u, 5):11, MIN (u, 5):2);
WRITELN (MIN (x, 2.5, -x):4:1, MAX (d, 1D0):5:2)
END.
