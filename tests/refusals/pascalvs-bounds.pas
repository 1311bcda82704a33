(* FLAGS: --dialect=pascalvs *)
program BOUNDS;
var A : array[1..2] of REAL; I : INTEGER; C : CHAR;
begin
  I := HBOUND(A, 2); (* ERROR *)
  I := LBOUND(A, I); (* ERROR *)
  I := LBOUND(I); (* ERROR *)
  I := HIGHEST(REAL); (* ERROR *)
  I := MIN(I, C); (* ERROR *)
  I := I & TRUE; (* ERROR *)
  I := 1.5 << 1 (* ERROR *)
end.
