{ Only BOUNDS is checked unless the source asks for more. }
[CHECK (OVERFLOW)] PROGRAM Unchecked (OUTPUT);
[CHECK (NOOVERFLOW)] PROCEDURE Loose (n : INTEGER);
   VAR digit : 0..9; u : UNSIGNED;
   BEGIN
   digit := n; u := 0; u := u - 1;
   CASE n OF 1 : WRITE ('one') END;
   WRITELN (digit:1, MAXINT - 11 + n:12, n * 1000000000:12, u:11)
   END;
BEGIN
Loose (12)
END.
