program ordinals(output);
var c: char; n, count: integer;
begin
  count := 0;
  for c := chr(0) to chr(255) do count := count + 1;
  c := chr(200); n := minint;
  writeln(minint:1, ' ', maxint:1, ' ', n + maxint:1, count:4, ord(c):4, c > 'z', ord('A'):3)
end.
