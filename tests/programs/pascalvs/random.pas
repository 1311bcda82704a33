(* FLAGS: --strict *)
program CHANCE;
var FIRST, SECOND, X, SUM : REAL; I : INTEGER;
begin
  FIRST := RANDOM(42); SECOND := RANDOM(0); SUM := 0;
  for I := 1 to 10000 do begin X := RANDOM(0); assert (X > 0) & (X < 1); SUM := SUM + X end;
  X := RANDOM(MININT); assert (X > 0) & (X < 1);
  WRITELN(FIRST <> SECOND:2, RANDOM(42) = FIRST:2, RANDOM(0) = SECOND:2, ABS(SUM - 5000) < 150:2)
end.
