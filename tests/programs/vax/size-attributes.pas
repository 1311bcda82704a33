PROGRAM Sizes (OUTPUT);
TYPE
   all = RECORD
         a : [BIT (3)] 0..7; b : [BYTE (3)] 0..9; c : [WORD] CHAR; d : [LONG] BOOLEAN;
         e : [QUAD] INTEGER; f : [OCTA] RECORD END
         END;
   padded = [LONG] PACKED RECORD low : [BIT] BOOLEAN END;
   one = [BYTE] SET OF 0..7;
VAR
   r : all; p : padded; s : one;
BEGIN
r.e := -1; r.c := 'A';
WRITELN (SIZE (all):2, BYTE_OFFSET (all, c):2, BYTE_OFFSET (all, f):3, HEX (r.e), HEX (r.c));
p := (256)::padded; p.low := TRUE; s := [7];
WRITELN (p::INTEGER:3, HEX (s))
END.
