PROGRAM Bits (OUTPUT);
VAR a : UNSIGNED := %X'F000 000C'; b : UNSIGNED := %X'8000 000A'; small : 0..255 := 1;
BEGIN
WRITELN (UAND (a, b):1, UOR (a, b):11, UXOR (a, b):11, UNOT (a):10);
WRITELN (UNOT (0):1, UNOT (small):11, UAND (a, UNOT (b)) = %X'7000 0004', UOR (small, 2) * 2:2)
END.
