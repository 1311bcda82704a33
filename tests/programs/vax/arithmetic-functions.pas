PROGRAM Arithmetic (OUTPUT);
VAR i : INTEGER := -2; u : UNSIGNED := 60000; x : REAL := 2; d : DOUBLE := 2; q : QUADRUPLE := 2;
BEGIN
WRITELN (ABS (i):1, SQR (i):2, SQR (u):11, ABS (u):6, ABS (-x):4:1, SQR (d):4:1, ABS (-q):4:1);
WRITELN (SQRT (x):12:10, SQRT (d):13:10, SQRT (q):13:10, SQRT (-i):13:10);
WRITELN (SIN (d):12:10, COS (d):14:10, ARCTAN (d):13:10, EXP (q):13:10, LN (q):13:10, EXP (0):4:1)
END.
