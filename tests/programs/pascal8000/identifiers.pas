program names(output);
var $sum, a_b, abcdefgh1, abcdefgx : integer;
begin
  $sum := 1; A_B := 2; abcdefgh2 := 3; abcdefgx := 4;
  writeln($SUM:2, a_b:2, abcdefgh:2, abcdefgxyz:2)
end.
