program log(output);
var n : integer;
begin
  message('STEP ONE'); writeln('listing'); n := 0;
  writeln(1 div n)
end.
