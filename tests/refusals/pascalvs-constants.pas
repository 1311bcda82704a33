(* FLAGS: --dialect=pascalvs *)
program CONSTANTS;
type DAY = (MON, TUE); ROW = array[1..3] of 0..9;
     ITEM = record N : INTEGER; case B : BOOLEAN of TRUE : (C : CHAR) end;
var I : INTEGER;
function F : INTEGER; begin F := 1 end;
const A = I + 1; (* ERROR: constant *)
      B = F; (* ERROR: constant *)
      C = ROW(1, 2, 3, 4); (* ERROR *)
      D = ROW(1:0, 2); (* ERROR *)
      E = ROW(10); (* ERROR *)
      G = ROW(I); (* ERROR: constant *)
      H = ITEM(1, FALSE, 'c'); (* ERROR *)
      J = ITEM(1, TRUE, 'c', 'd'); (* ERROR *)
      K = DAY(2); (* ERROR *)
      L = 1 div 0; (* ERROR *)
      M = ROW(1, 2, 3);
begin
  M[1] := 2 (* ERROR *)
end.
