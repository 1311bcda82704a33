program narrow(output);
begin
  writeln(-12345:2, '|', 'whole':2, '|', false:1, '|', 123.25:2:2, '|', 'c':0, '|', 'ab':4)
end.
