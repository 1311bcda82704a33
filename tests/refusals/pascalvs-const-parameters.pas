(* FLAGS: --dialect=pascalvs *)
program READONLY;
type PAIR = record A, B : INTEGER end;
procedure CHANGE(var N : INTEGER); begin N := 1 end;
procedure P(const I : INTEGER; const R : PAIR; const S : STRING);
  var WORD : ALPHA;
begin
  I := 1; (* ERROR *)
  R.A := 1; (* ERROR *)
  with R do B := 1; (* ERROR *)
  S := 'a'; (* ERROR *)
  S[1] := 'a'; (* ERROR *)
  CHANGE(R.B); (* ERROR *)
  READ(I); (* ERROR *)
  TOKEN(I, S, WORD); (* ERROR *)
  for I := 1 to 2 do (* ERROR *)
end;
begin
end.
