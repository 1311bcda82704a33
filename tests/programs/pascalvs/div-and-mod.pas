(* FLAGS: --strict *)
program DIVISION;
var A, B : INTEGER;
begin
  A := -7; B := 2; WRITELN(A div B:3, A mod B:3, -A div (-B):3, (-7) mod 3:3, -7 mod 3:3);
  A := -6; B := 3; WRITELN(A mod B:3, MININT mod B:3)
end.
