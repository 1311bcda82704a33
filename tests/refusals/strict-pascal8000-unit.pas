(* FLAGS: --dialect=pascal8000 *)
(*$E+*)
program refused;
procedure first; begin end;
procedure second; begin end; (* ERROR: a second outer routine *)
begin (* ERROR: a main block *)
end.
