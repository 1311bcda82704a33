(* FLAGS: others.c *)
PROGRAM Directives (OUTPUT);
VAR n : INTEGER;
FUNCTION Is_Odd (n : INTEGER) : BOOLEAN; FORWARD;
FUNCTION Is_Even (n : INTEGER) : BOOLEAN;
   BEGIN IF n = 0 THEN Is_Even := TRUE ELSE Is_Even := Is_Odd (n - 1) END;
FUNCTION Is_Odd;
   BEGIN IF n = 0 THEN Is_Odd := FALSE ELSE Is_Odd := Is_Even (n - 1) END;
FUNCTION Half (x : REAL) : REAL; EXTERNAL;
PROCEDURE Clear (VAR n : INTEGER); EXTERN;
FUNCTION Plus (a : INTEGER; b : DOUBLE) : DOUBLE; FORTRAN;
BEGIN
n := 1; Clear (n);
WRITELN (Is_Odd (7), Half (3):4:1, n:2, Plus (1, 0.5):4:1)
END.
