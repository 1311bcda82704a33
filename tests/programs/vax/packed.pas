PROGRAM Packing (OUTPUT);
TYPE
   small = PACKED RECORD a : 0..4; b : -4..3; c : BOOLEAN END;
   mixed = PACKED RECORD s : small; n : INTEGER; d : DOUBLE END;
   loose = RECORD a : 0..4; c : BOOLEAN; n : INTEGER END;
   threes = PACKED ARRAY [1..5] OF 0..7;
VAR
   s : small; t : threes;
BEGIN
WRITELN (BITSIZE (small):2, SIZE (small):2, BIT_OFFSET (mixed, n):2, BIT_OFFSET (mixed, d):3,
         SIZE (mixed):3, SIZE (loose):2, BITSIZE (threes):3, SIZE (threes):2);
s.a := 1; s.b := -1; s.c := TRUE;
t := ZERO; t[3] := 7;
WRITELN (BIN (s), BIN (t))
END.
