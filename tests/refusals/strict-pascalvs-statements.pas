(* FLAGS: --dialect=pascalvs *)
program STATEMENTS;
label 1;
var G : INTEGER;
static S : INTEGER;
procedure P;
begin for G := 1 to 2 do end; (* ERROR *)
begin
  for S := 1 to 2 do; (* ERROR *)
  goto 1; (* ERROR *)
  begin 1: end
end.
