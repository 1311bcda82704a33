(* FLAGS: --strict *)
program COUNTING;
var I, N : INTEGER; B : packed 0..255;
begin
  N := 3; for I := 1 to N do begin N := N + 1; WRITE(I:2) end;
  N := 0;
  for I := MAXINT - 1 to MAXINT do N := N + 1;
  for I := MININT + 1 downto MININT do N := N + 1;
  for B := 0 to 255 do N := N + 1;
  for B := 255 downto 0 do N := N + 1;
  for I := 1 to 0 do N := 0;
  WRITELN(N:4)
end.
