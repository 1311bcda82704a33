program kinds(output);
var a : alfa; b : packed array (.1..8.) of char; f : file of char;
procedure fill(var t : text); begin rewrite(t); writeln(t, a, 12:3) end;
begin
  b := 'ABCDEFGH'; a := b; fill(f); reset(f);
  while not eoln(f) do begin write(f@); get(f) end;
  writeln
end.
