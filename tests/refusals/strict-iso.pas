(* FLAGS: --dialect=iso *)
program loose(output);
var i: integer; t: record case tag: boolean of true, false: () end;
    p: packed record b: boolean end;
procedure flip(var b: boolean); begin b := not b end;
function silent: integer; begin end; (* ERROR *)
begin
  flip(t.tag); (* ERROR *)
  flip(p.b); (* ERROR *)
  for i := 1 to 2 do i := 3; (* ERROR *)
  i := trunc(1) (* ERROR *)
end.
