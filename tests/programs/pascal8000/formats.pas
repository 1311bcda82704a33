program formats(output);
begin
  writeln(-1234.5:12, '|', 0.03125:12, '|', 0.5:6:2, '|', -2.126:7:2, '|', true:6)
end.
