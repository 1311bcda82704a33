(* FLAGS: --dialect=vax *)
PROGRAM keys;
TYPE a = RECORD id : [KEY (255)] INTEGER END; (* ERROR: 0..254 *)
     b = RECORD id : [KEY (0, CHANGES)] INTEGER END; (* ERROR: primary key *)
     c = RECORD id : [KEY (0)] REAL END; (* ERROR: must be ordinal *)
     d = RECORD id : [KEY (1, UPWARD)] INTEGER END; (* ERROR: ASCENDING, DESCENDING *)
     e = RECORD id : [KEY (ASCENDING, DESCENDING)] CHAR END; (* ERROR: contradicts *)
     f = RECORD id : [KEY] CHAR; more : [KEY (0)] CHAR END; (* ERROR: key 0 already *)
BEGIN
END.
