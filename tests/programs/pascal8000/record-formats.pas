program records(output, raw);
var raw : file of integer;
begin
  writeln('x':300); writeln(' short');
  rewrite(raw); write(raw, 1, 2, 3)
end.
