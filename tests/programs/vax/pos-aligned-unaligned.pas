PROGRAM Places (OUTPUT);
TYPE
   block = RECORD
           a : [BIT (2)] 0..3;
           b : [UNALIGNED, BIT (4)] -8..7;
           c : [POS (12)] CHAR;
           d : [ALIGNED (2)] CHAR;
           e : BOOLEAN
           END;
VAR
   r : block;
BEGIN
r := ZERO; r.a := 1; r.b := -1; r.c := 'A'; r.d := 'B'; r.e := TRUE;
WRITELN (BIT_OFFSET (block, b):1, BIT_OFFSET (block, d):3, HEX (r), r.b:3)
END.
