program signs(output);
var t, f : boolean; i : integer;
begin
  t := true; f := false; i := 1;
  writeln(t & f:6, t | f:6, t | t & f:6, ~t:6, ^f:6, ¬f:6);
  writeln(i ~= 1:6, i ^= 2:6, i ¬= 2:6)
end.
