PROGRAM Large (OUTPUT);
CONST top = %X'FFFF FFFF'; middle = 2147483648;
VAR u : UNSIGNED;
BEGIN
u := top;
WRITELN (top:1, middle:11, u DIV 2:11, u > middle, middle > MAXINT);
WRITELN (UINT (-%X'7FFF FFFF'):1, INT (top):3, top - 1:11)
END.
