(* FLAGS: --dialect=pascal8000 *)
program refused;
function f : integer; begin end; (* ERROR: never assigns *)
begin
  writeln(f) (* ERROR: without naming it *)
end.
