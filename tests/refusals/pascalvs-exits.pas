(* FLAGS: --dialect=pascalvs *)
program EXITS;
var I : INTEGER;
begin
  leave; (* ERROR: not inside a loop *)
  case I of 1 : continue end; (* ERROR: not inside a loop *)
  assert I (* ERROR *)
end.
