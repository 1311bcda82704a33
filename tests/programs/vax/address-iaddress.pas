[CHECK (ALL)] PROGRAM Addresses (OUTPUT);
TYPE link = ^INTEGER; row = ARRAY [1..2] OF INTEGER;
VAR n : [VOLATILE] INTEGER := 1; r : [VOLATILE] row := (5, 6); p : link; whole : ^row;
PROCEDURE Local;
   VAR own : [VOLATILE] INTEGER;
   BEGIN own := 3; p := ADDRESS (own); p^ := p^ + 1; WRITE (own:2) END;
BEGIN
p := ADDRESS (n); p^ := 2; WRITE (n:1);
Local;
p := ADDRESS (r[2]); whole := ADDRESS (r); whole^[2] := 7;
WRITELN (p^:2, p = ADDRESS (r[2]), p = ADDRESS (r[1]))
END.
