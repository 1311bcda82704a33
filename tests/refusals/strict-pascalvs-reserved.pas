(* FLAGS: --dialect=pascalvs *)
program RESERVED;
var range : INTEGER; (* ERROR *)
begin
end.
