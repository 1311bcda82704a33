(* FLAGS: --dialect=pascalvs *)
program STRINGS;
type NONE = STRING(0); (* ERROR: 1 to 32767 *)
     HUGE = STRING(32768); (* ERROR: 1 to 32767 *)
var S : STRING(3); T : STRING(4); A : ALFA; B : ALPHA; C : CHAR; P : STRINGPTR;
procedure EXACT(var X : STRING(3)); begin end;
procedure ANY(var X : STRING); begin end;
begin
  S := 'abcd'; (* ERROR: room for 3 *)
  A := C; (* ERROR *)
  A := B; (* ERROR *)
  C := A; (* ERROR *)
  S := S || 1; (* ERROR: a string *)
  S := S + S; (* ERROR *)
  ANY(A); (* ERROR *)
  ANY('abc'); (* ERROR *)
  ANY(TRIM(S)); (* ERROR *)
  NEW(P); (* ERROR *)
  EXACT(T); (* ERROR *)
  S := SUBSTR(S) (* ERROR *)
end.
