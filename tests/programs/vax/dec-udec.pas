PROGRAM Decimal (OUTPUT);
VAR
   b : [BYTE] -128..127; two : PACKED ARRAY [1..2] OF CHAR; u : UNSIGNED;
BEGIN
b := -1; two[1] := CHR (254); two[2] := CHR (255); u := 4294967295;
WRITELN (DEC (42), DEC (-42), DEC (-42, 6, 3), DEC (-12345, 3, 1):4);
WRITELN (UDEC (-1), UDEC (b), DEC (b), DEC (u, 3, 1), DEC (two, 3, 1), UDEC (two))
END.
