program headings(output);
var v : array (.1..2.) of integer;
function pick(var a : array (.1..2.) of integer; p : 1..2) : 0..99;
begin pick := a(.p.) end;
function boxed(n : integer) : @integer;
  var p : @integer;
begin new(p); p@ := n; boxed := p end;
procedure show(p : @integer); begin writeln(p@:2) end;
begin v(.2.) := 42; show(boxed(pick(v, 2))) end.
