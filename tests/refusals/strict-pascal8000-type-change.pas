(* FLAGS: --dialect=pascal8000 *)
program refused;
var i : integer;
begin
  i := integer('fred') (* ERROR: cannot be a constant *)
end.
