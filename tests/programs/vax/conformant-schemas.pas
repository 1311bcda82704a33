PROGRAM Schemas (OUTPUT);
VAR grid : ARRAY [1..2, 0..2] OF INTEGER := ((1, 2, 3), (4, 5, 6));
    short : VARYING [4] OF CHAR := 'ab'; long : VARYING [9] OF CHAR := 'wxyz';
FUNCTION Total (a : ARRAY [l..h : INTEGER; m..n : INTEGER] OF INTEGER) : INTEGER;
   VAR i, j, sum : INTEGER;
   BEGIN
   sum := 0;
   FOR i := l TO h DO FOR j := m TO n DO sum := sum + a[i, j];
   Total := sum
   END;
PROCEDURE Fill (VAR s : VARYING [room] OF CHAR);
   PROCEDURE Add; BEGIN s := s + '*' END;
   BEGIN WHILE s.LENGTH < room DO Add END;
PROCEDURE Copy (s : VARYING [room] OF CHAR);
   BEGIN s[1] := '#'; WRITELN (s) END;
PROCEDURE Chars (s : PACKED ARRAY [l..h : INTEGER] OF CHAR);
   BEGIN WRITELN (s, l:2, h:2, INDEX (s, 'b'):2) END;
BEGIN
WRITELN (Total (grid):1);
Copy (short); Copy ('literal'); Copy (short + long);
Fill (short); Fill (long); WRITELN (short, long:10);
Chars ('abc'); Chars (short); Chars ('b')
END.
