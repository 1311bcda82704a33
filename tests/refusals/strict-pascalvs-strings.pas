(* FLAGS: --dialect=pascalvs *)
program MIXING;
var S : STRING(9); A : ALFA; C : CHAR; B : BOOLEAN;
begin
  S := A; (* ERROR *)
  S := C; (* ERROR *)
  B := S = A; (* ERROR *)
  B := C < S; (* ERROR *)
  S := S || C (* ERROR *)
end.
