(* FLAGS: --strict *)
program using(output);
type pair = record low, high: integer end; table = array [1..2] of pair;
const limits = table[pair[low: 1, high: 2], pair[low: 30, high: 40]];
var i: integer;
procedure spoil(t: table); begin t[1].low := 99; write(t[1].low:3) end;
procedure local;
const own = pair[low: 5, high: 6];
  procedure inner; begin with own do write(low + high:3) end;
begin inner end;
begin
  spoil(limits); local;
  for i := 1 to 2 do with limits[i] do write(low:3, high:3);
  writeln
end.
