program bytag(output);
type kind = (number, members);
     constant = record case k : kind of number : (x : real); members : (s : set of 0..63) end;
     apart = record case k : kind of number : (y : real); members : (t : set of 0..63) end;
var c : constant; a : apart; i : integer;
procedure show;
begin
  case c.k of number, members : forall i in c.s do write(i:3) end;
  case a.k of number, members : if a.k = number then write(a.y:4:1) else write(card(a.t):2) end;
  writeln
end;
begin
  c.k := number; c.x := 1.5; a.k := number; a.y := 2; show;
  c.k := members; c.s := (.5.); a.k := members; a.t := (.1.); show
end.
