program heap(output);
type kind = (leaf, fork);
     node = record case k : kind of
              leaf : ();
              fork : (case full : boolean of true : (n : integer); false : ())
            end;
var kept, top, first, p : @node; i : integer;
begin
  new(kept, fork, true); kept@.n := 7;
  mark(top); new(first);
  for i := 1 to 100 do new(p);
  release(top);
  mark(top); new(p);
  writeln(ord(kept@.k):1, kept@.full:5, kept@.n:2, p = first:5)
end.
