program booleans;
begin
  writeln(true:10, '|', true:-10, '|', false:2, '|', false:5, '|', false:6, '|', true:-5, '|')
end.
