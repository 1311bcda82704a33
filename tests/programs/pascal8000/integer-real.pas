program numbers(output);
var i : integer; x : real;
begin
  i := -maxint; i := i - 1; x := 1; x := x + 1.0e-13;
  writeln(maxint, i, (-7) mod 2:3, x > 1:5, x:16:13)
end.
