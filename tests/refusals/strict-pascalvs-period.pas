(* FLAGS: --dialect=pascalvs *)
program UNFINISHED;
begin
end (* ERROR: expected *)
