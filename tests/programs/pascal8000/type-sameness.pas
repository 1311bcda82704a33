program same(output);
type a = record n : integer; s : array (.1..2.) of char end;
     b = record n : integer; s : array (.1..2.) of char end;
var x : a; y : b;
procedure bump(var s : array (.1..2.) of char); begin s(.2.) := 'q' end;
begin
  x.n := 4; x.s(.1.) := 'p'; y := x; bump(y.s);
  writeln(y.n:1, y.s(.1.), y.s(.2.))
end.
