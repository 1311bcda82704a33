program powers(output);
var i : integer; x : real;
begin
  i := 2 ** 3 ** 2; x := 2;
  writeln(i:3, 2 * 3 ** 2:3, -i ** 0:3, (-2) ** 3:3, x ** (-2):5:2, 9 ** 0.5:4:1)
end.
