(* FLAGS: --strict *)
program SUBRANGES;
const N = 10;
type UPPER = 0..N * 2 - 1; BOTH = range N - 1..N + 1; CODES = range CHR(0)..PRED('a');
     TIGHT = packed range -N * 2..N;
var A : array[range N div 2..N] of CHAR;
begin
  WRITELN(HIGHEST(UPPER):1, LOWEST(BOTH):2, HIGHEST(BOTH):3, ORD(HIGHEST(CODES)):4, LBOUND(A):2,
          LOWEST(TIGHT):4)
end.
