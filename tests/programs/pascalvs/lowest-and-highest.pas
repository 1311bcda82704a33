(* FLAGS: --strict *)
program EXTREMES;
type DAY = (SUN, MON, SAT); SMALL = 3..31;
var I : INTEGER; J : 0..255; R : record C : 'a'..'f' end; A : array[1..2] of SMALL;
begin
  WRITELN(LOWEST(DAY) = SUN:2, HIGHEST(DAY) = SAT:2, LOWEST(BOOLEAN):2, LOWEST(SMALL):2,
          LOWEST(I) = MININT:2, HIGHEST(I) = MAXINT:2, HIGHEST(J):4, HIGHEST(R.C):2, HIGHEST(A[1]):3)
end.
