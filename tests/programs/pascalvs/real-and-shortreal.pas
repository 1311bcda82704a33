(* FLAGS: --strict *)
program PRECISION;
var S, T : SHORTREAL; R : REAL; I : INTEGER;
function HALF(const X : REAL; Y : SHORTREAL) : SHORTREAL;
begin HALF := (X + Y) / 2 end;
begin
  I := 16777217; S := 0; R := 0;
  WRITELN(TRUNC(S + I) = I:6, TRUNC(R + I) = I:6, TRUNC(S + R + I) = I:6);
  R := 1 / 3; S := R; T := 1.5;
  WRITELN(S = R:6, ABS(S - R) < 1E-6:6, HALF(T, 2):5:2)
end.
