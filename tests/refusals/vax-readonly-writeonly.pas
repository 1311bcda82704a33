(* FLAGS: --dialect=vax *)
PROGRAM Access (OUTPUT);
VAR n : INTEGER; limit : [READONLY] INTEGER := 1; sink : [WRITEONLY] INTEGER;
    p : ^[READONLY] INTEGER; a : ARRAY [1..2] OF [READONLY] INTEGER;
    r : RECORD seen : [READONLY] INTEGER; unseen : [WRITEONLY] INTEGER END;
PROCEDURE Change (VAR n : INTEGER); BEGIN END;
BEGIN
r.unseen := r.seen + a[1] + p^; NEW (p);
limit := 2; (* ERROR: READONLY *)
Change (limit); (* ERROR: READONLY *)
p^ := 2; (* ERROR: READONLY *)
a[1] := 2; (* ERROR: READONLY *)
WITH r DO seen := 2; (* ERROR: READONLY *)
n := sink; (* ERROR: WRITEONLY *)
n := r.unseen (* ERROR: WRITEONLY *)
END.
