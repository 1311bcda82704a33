(* FLAGS: --dialect=vax *)
PROGRAM Arguments (OUTPUT);
VAR n : INTEGER; flags : PACKED RECORD a, b : BOOLEAN END; s : VARYING [2] OF CHAR;
PROCEDURE Show (a : INTEGER; b : INTEGER := 2); BEGIN END;
PROCEDURE Far (%IMMED a : INTEGER; %IMMED rest : [LIST] INTEGER); EXTERNAL;
PROCEDURE Each (a : ARRAY [l..h : INTEGER] OF VARYING [m] OF CHAR); EXTERNAL; (* ERROR: known capacity *)
BEGIN
Show (, 1); (* ERROR: has no default *)
Show (1, a := 2); (* ERROR: given twice *)
Show (1, c := 2); (* ERROR: no parameter 'c' *)
Show (1, 2, 3); (* ERROR: no more arguments *)
Far (%REF n); (* ERROR: the same mechanism *)
Far (1, %STDESCR 'text'); (* ERROR: as one array *)
n := ARGUMENT (n, 1); (* ERROR: LIST *)
flags.a := PRESENT (n); (* ERROR: TRUNCATE *)
n := IADDRESS (flags.b); (* ERROR: has no address *)
s := 'abc' (* ERROR: room for 2 *)
END.
