(* FLAGS: --dialect=vax *)
MODULE Rules;
VAR n : INTEGER;
VALUE n := 1; (* ERROR: only a main program *)
PROCEDURE Near (%IMMED a : INTEGER); BEGIN END; (* ERROR: only an external routine *)
PROCEDURE Far (%IMMED s : VARYING [m] OF CHAR); EXTERNAL; (* ERROR: cannot pass a varying string *)
PROCEDURE Loose (a : ARRAY [1..2] OF INTEGER); (* ERROR: not a name *)
   VAR i : INTEGER;
   BEGIN
   CASE n OF 1 : ; ELSE n := 2 END; (* ERROR: ELSE in a CASE *)
   FOR i := 1 TO 2 DO i := 3; (* ERROR: control variable *)
   WRITELN (n) (* ERROR: heading *)
   END;
END.
