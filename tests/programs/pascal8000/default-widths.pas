program widths(output);
begin
  writeln(-12, '|', 1.5, '|', true, '|', false, '|', 'c', '|', 'text')
end.
