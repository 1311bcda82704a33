PROGRAM Characters (OUTPUT);
VAR c : CHAR; n : INTEGER; seen : ARRAY [CHAR] OF BOOLEAN; high : SET OF CHAR;
BEGIN
n := 0;
FOR c := CHR (0) TO CHR (255) DO BEGIN seen[c] := ORD (c) > 127; n := n + 1 END;
c := CHR (200);
high := [CHR (128)..CHR (255)];
WRITELN (n:1, ORD (c):4, c > 'z', seen[c], c IN high, 'a' IN high, ORD (SUCC (CHR (127))):4)
END.
