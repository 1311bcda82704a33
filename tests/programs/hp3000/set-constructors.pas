program constructors(input, output);
type wide = set of 1000..2000; capitals = set of 'A'..'Z';
var i, j: integer; c: char;
begin
  read(i); j := 1500; c := 'F';
  if (1501 in wide[j..j + i] + wide[1000]) and ('D' in capitals['B'..c, 'X']) and
     (wide[j] <> wide[]) and (j in [i, j]) then writeln('BEFORE');
  if j in wide[i, j] then writeln('inside') (* STOPS 1: out of range *)
end.
