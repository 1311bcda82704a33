program cases(output);
var i : integer;
begin
  for i := -2 to 4 do
    case i of
      3 : write('t');
      else : write('e');
      -1..1, 4 : write('r')
    end;
  writeln
end.
