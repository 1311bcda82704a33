program values(output);
var k : integer; s : set of 0..9; v : array (.1..3.) of real; a : alfa;
value k := -4; s := (.2..4.); v := (# 1.0, 2.0, 0.5 #); a := 'EIGHT CH';
begin
  k := k + 1;
  writeln(k:2, card(s):2, v(.2.) + v(.3.):4:1, a:9)
end.
