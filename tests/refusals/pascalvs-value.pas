(* FLAGS: --dialect=pascalvs *)
program VALUES;
static S : array[1..2] of INTEGER; T : STRING(2); P : @INTEGER; U : STRING(4);
ref R : INTEGER;
var I : INTEGER;
value R := 1; (* ERROR *)
      S[I] := 1; (* ERROR: constant *)
      S[3] := 1; (* ERROR *)
      S[1] := I; (* ERROR: constant *)
      T := 'abc'; (* ERROR: room *)
      P@ := 1; (* ERROR *)
begin
end.
