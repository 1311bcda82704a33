(* FLAGS: --strict *)
program SETS;
type DAY = (SUN, MON, TUE, WED);
var WORK, REST : set of DAY; A, B : set of 3..9; OTHERS : set of CHAR; D : DAY; I : INTEGER;
begin
  WORK := [MON..TUE]; REST := ¬WORK;
  for D := SUN to WED do if D in REST then WRITE(ORD(D):2);
  WRITELN(REST = [SUN, WED]:6, not [MON] = [SUN, TUE, WED]:6);
  A := [3..5]; B := [5, 6];
  WRITELN(A && B = [3, 4, 6]:6, A xor A = []:6, [1, 2] && [2, 3] = [1, 3]:6);
  B := not A;
  for I := 3 to 9 do if I in B then WRITE(I:2);
  A := not []; B := not [4..9]; WRITE(A = [3..9]:6, B = [3]:6);
  OTHERS := ¬['a'..'z', 'A'..'Z'];
  WRITELN('q' in OTHERS:6, '1' in OTHERS:6, CHR(255) in OTHERS:6)
end.
