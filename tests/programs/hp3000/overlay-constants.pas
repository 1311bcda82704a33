PROGRAM constants (output);
TYPE fives = PACKED ARRAY [1..4] OF 0..31;
     cell = RECORD CASE integer OF
              1 : (w : ARRAY [1..7] OF -32768..32767);
              2 : (l : longreal; f : fives; p : ^integer)
            END;
CONST one = cell [l : -0.75L0, f : fives [0, 0, 1, 1], p : NIL];
VAR v : cell; i : integer;
BEGIN
  v := one;
  FOR i := 1 TO 7 DO write(v.w[i]:7);
  writeln
END.
