(* FLAGS: --strict *)
{ A routine that is passed keeps the variables of the call that passed it. }
program parameters(output);
type name = string[5];
var s: string[9];
procedure nothing; begin end;
procedure nest(depth: integer; procedure report);
  procedure mine; begin write(depth:2); report end;
begin if depth = 3 then mine else nest(depth + 1, mine) end;
procedure change(copy: name); begin s := 'other'; copy[1] := 'X'; write(' ', copy) end;
begin
  nest(1, nothing); s := 'first'; change(s); writeln(' ', s)
end.
