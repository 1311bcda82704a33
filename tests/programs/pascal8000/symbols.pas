program symbols(output);
type pair = array [1..2] of integer;
const p = (# 2, 3 #) : pair;
var q : @pair;
begin
  { one kind *) new(q); (* and the other } q@ := p;
  writeln(q@(.1.) ** q@[2]:2, 3 in (.1..3.))
end.
