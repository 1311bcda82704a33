program constants(output);
const top = 5; some = (. 1, 3..top .); none = (. .);
var i : integer;
begin
  for i := 0 to 6 do if i in some + none then write(i:2);
  writeln(card(none):2)
end.
