(* FLAGS: device.c *)
PROGRAM Layout (OUTPUT);
TYPE
   register = [WORD] PACKED RECORD
              go : [POS (0)] BOOLEAN; unit : [POS (4), BIT (3)] 0..7; count : [POS (8)] 0..255
              END;
   both = PACKED RECORD CASE INTEGER OF
          1 : (n : INTEGER);
          2 : (low : 0..7; middle : -512..511; rest : CHAR);
          3 : (name : PACKED ARRAY [1..4] OF CHAR);
          4 : (s : VARYING [2] OF CHAR)
          END;
VAR
   r : register := (TRUE, 5, 18); u : both;
[EXTERNAL] FUNCTION poke (VAR r : register) : INTEGER; EXTERNAL;
BEGIN
WRITE (HEX (poke (r), 4, 4)); WRITELN (r.go:6, r.unit:2, r.count:4);
u.n := 0; u.low := 5; u.middle := -1; u.rest := 'A'; WRITE (HEX (u.n));
u.name := 'ABCD'; WRITELN (HEX (u.n), u.low:2);
u.s := 'x'; u.s.body[2] := 'y'; u.s.length := 2; WRITELN (HEX (u.n), u.s:3)
END.
