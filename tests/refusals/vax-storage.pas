(* FLAGS: --dialect=vax *)
PROGRAM Refused;
TYPE
   narrow = [BYTE] 0..256; (* ERROR: at least 9 bits *)
   long_real = [QUAD] REAL; (* ERROR: exactly 32 bits *)
   crowded = [WORD] RECORD n : INTEGER END; (* ERROR: at least 32 bits *)
   nothing = [BIT (0)] BOOLEAN; (* ERROR: must lie in 1.. *)
   far = [ALIGNED (10)] INTEGER; (* ERROR: must lie in 0..9 *)
   loose = [UNALIGNED] DOUBLE; (* ERROR: at most 32 bits *)
   placed = [POS (3)] BOOLEAN; (* ERROR: only a field *)
   back = RECORD a : INTEGER; b : [POS (31)] BOOLEAN END; (* ERROR: first that is free is 32 *)
   askew = RECORD d : [POS (4)] DOUBLE END; (* ERROR: multiple of 8 *)
   both = RECORD c : [POS (8), ALIGNED (1)] CHAR END; (* ERROR: multiple of 16 *)
   fine = RECORD n : INTEGER END;
VAR
   n : INTEGER; f : TEXT; d : DOUBLE; s : VARYING [20] OF CHAR;
BEGIN
n := f::INTEGER; (* ERROR: cannot be laid out *)
n := n::d; (* ERROR: is not a type *)
n := BIT_OFFSET (fine, d); (* ERROR: a field of fine *)
n := BYTE_OFFSET (INTEGER, n); (* ERROR: a record *)
s := HEX (s); (* ERROR: cannot take a varying string *)
s := DEC (d); (* ERROR: at most 32 bits *)
s := BIN (n, -1); (* ERROR: cannot have -1 characters *)
(n + 1)::CHAR := 'a' (* ERROR *)
END.
