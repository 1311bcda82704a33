PROGRAM Defaults (OUTPUT);
TYPE word = VARYING [5] OF CHAR; pair = ARRAY [1..2] OF INTEGER;
PROCEDURE Show (a : INTEGER := 1; b, c : CHAR := '-'; w : word := 'dflt'; p : pair := pair (8, 9));
   BEGIN WRITELN (a:1, b, c, w, p[2]:2) END;
FUNCTION Half (x : REAL := 5) : REAL; BEGIN Half := x / 2 END;
PROCEDURE Say (s : VARYING [n] OF CHAR := 'hello'); BEGIN WRITELN (s) END;
BEGIN
Show; Show (2); Show (3, 'b', , 'w'); Show (, , 'c'); Show (w := 'named', a := 5);
Show (6, p := pair (0, 0));
WRITELN (Half:3:1, Half (1):4:1);
Say; Say ('bye')
END.
