PROGRAM Remainders (OUTPUT);
VAR a, b : INTEGER;
BEGIN
a := -7; b := 3;
WRITELN (a REM b:2, a MOD b:2, a DIV b:3, 7 REM (-b):2, a REM (-b):3, 1 + 7 REM b * 2:2);
WRITELN ((-7) REM 3:2, (-7) MOD 3:2)
END.
