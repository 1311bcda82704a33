program reals(output);
type pair = array (.1..2.) of integer;
var x : real; p : pair;
procedure show(x : real);
begin p := pair(x); writeln(p(.1.), p(.2.), real(p) = x:5) end;
begin
  show(0); show(1); show(-118.625); show(0.03125); show(16); show(0.1);
  p(.1.) := 1113849856; p(.2.) := 0; (* 42640000 *)
  x := real(p); writeln(x:5:1, integer(x))
end.
