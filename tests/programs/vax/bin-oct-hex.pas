PROGRAM Radix (OUTPUT);
VAR
   w : [WORD] -9..9; name : PACKED ARRAY [1..6] OF CHAR; n : INTEGER;
   s : VARYING [40] OF CHAR;
BEGIN
w := -2; name := 'ABCDEF'; n := 6;
WRITELN (HEX (255), OCT (-1), BIN ('A'), HEX (w), HEX (TRUE));
WRITELN (HEX (name), OCT (name, 4), HEX (255, n, 1), HEX (0, 3, 0), '|', HEX (4095, 2, 1));
s := HEX (n, 2, 2) + HEX (n + 1, , 1);
WRITELN (s)
END.
