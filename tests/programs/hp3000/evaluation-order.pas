program order(output);
var p: ^integer;
function noted(n: integer): integer; begin write(n:1); noted := n end;
begin
  p := nil;
  if noted(9) - noted(4) - noted(2) = 3 then write(' ');
  if (noted(1) = 0) and (noted(2) = 0) or (noted(3) = 3) or (noted(4) = 4) then write(' ');
  writeln((p <> nil) and (p^ = 1))
end.
