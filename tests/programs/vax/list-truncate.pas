(* FLAGS: sums.c *)
PROGRAM Lists (OUTPUT);
FUNCTION Mean (scale : INTEGER; x : [LIST] REAL) : REAL;
   VAR i : INTEGER; sum : REAL;
   BEGIN
   sum := 0;
   FOR i := 1 TO ARGUMENT_LIST_LENGTH (x) DO sum := sum + ARGUMENT (x, i);
   Mean := scale * sum / ARGUMENT_LIST_LENGTH (x)
   END;
PROCEDURE Tail (a : INTEGER; b : [TRUNCATE] INTEGER := 5; c : INTEGER := 6);
   BEGIN WRITE (a:2); IF PRESENT (b) THEN WRITE (b:2, c:2); WRITELN END;
FUNCTION Sum (%IMMED items : [LIST] INTEGER) : INTEGER; EXTERNAL;
FUNCTION Either (%IMMED a : INTEGER; %IMMED b : [TRUNCATE] INTEGER) : INTEGER; EXTERNAL;
BEGIN
WRITELN (Mean (2, 1, 2.5, Mean (1, 4)):3:1, Sum (1, 2, 3):2, Either (1):2, Either (1, 2):2);
Tail (1); Tail (1, 2); Tail (1, , 3)
END.
