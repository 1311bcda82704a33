(* FLAGS: --strict *)
program LEAST;
type DAY = (SUN, MON, SAT);
var I, CALLS : INTEGER; C : CHAR; D : DAY; S : SHORTREAL; B : BOOLEAN;
function NEXT : INTEGER;
begin CALLS := CALLS + 1; NEXT := 5 end;
begin
  I := 3; C := 'a'; D := MON; S := 1.5; B := TRUE; CALLS := 0;
  WRITELN(MIN(I, 7, -2):1, MAX(I, NEXT, 4):2, CALLS:2, MAX(I, 2.5):4:1, MIN(S, I):4:1);
  WRITELN(MAX(C, 'Z', '0'), MIN(C, 'A'), MAX('a', 'A'), MAX(D, SUN) = MON:2, MIN(B, FALSE):2, MAX(B, FALSE):2)
end.
