program spaced;
begin
  writeln('41 10'XR:4:1, ' C2 18 00 'XR:6:1)
end.
