PROGRAM Messages (INPUT, OUTPUT);
VAR f : TEXT; n : INTEGER;
BEGIN
READ (n);
CASE n OF
   1 : BEGIN OPEN (f, 'marks.txt', OLD); RESET (f); READ (f, n, n) END;
   2 : BEGIN OPEN (f, 'marks.txt', OLD); RESET (f); READ (f, n:HEX, n:HEX) END;
   3 : BEGIN WRITE ('lost'); n := 1 DIV (n - 3) END
END
END.
