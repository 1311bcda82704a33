program codes(input, output, codes);
var c : char; codes : text;
begin
  rewrite(codes);
  while not eoln(input) do begin read(c); write(ord(c):4); write(codes, succ(c)) end;
  writeln; writeln(codes)
end.
