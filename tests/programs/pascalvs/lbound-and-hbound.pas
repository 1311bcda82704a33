(* FLAGS: --strict *)
program BOUNDS;
type GRID = array[-10..10, 'a'..'e'] of REAL;
var B : array[1..100] of array[0..9] of CHAR; S : STRING(7);
procedure ANY(var T : STRING);
begin WRITELN(LBOUND(T):1, HBOUND(T):2) end;
begin
  WRITELN(LBOUND(GRID):1, HBOUND(GRID, 1):3, LBOUND(GRID, 2):2, HBOUND(B):4, HBOUND(B, 1 + 1):2,
          LBOUND(B[1]):2, HBOUND(ALFA):2);
  S := 'ab'; WRITELN(LBOUND(S):1, HBOUND(S):2); ANY(S)
end.
