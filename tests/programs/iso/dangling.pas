(* A store through WITH or a VAR parameter after DISPOSE must not end in a memory fault. *)
program dangling(input, output);
type link = ^cell; cell = record first, second: integer end;
var p, q: link; which, i: integer;

procedure overwrite(var c: cell);
begin dispose(p); c.first := 123456789; c.second := 123456789 end;

begin
  read(which); new(p);
  if which = 1 then overwrite(p^)
  else with p^ do begin dispose(p); first := 123456789; second := 123456789 end;
  for i := 1 to 3 do begin new(q); q^.first := i end;
  writeln(q^.first:1)
end.
