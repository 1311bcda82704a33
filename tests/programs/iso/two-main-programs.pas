program once(output);
begin
  writeln('once')
end.
