program standard(input, output);
var c : char;
begin
  while not eof(input) do begin
    while not eoln(input) do begin read(c); write(c, c) end;
    readln; writeln('|')
  end
end.
