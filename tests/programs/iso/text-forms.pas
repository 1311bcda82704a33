program forms(input, output);
var n, pass: integer; c: char;
begin
  for pass := 1 to 2 do begin
    while not eof do begin
      read(n); write(n:1, '[');
      while not eoln do begin read(c); write(c) end;
      readln; writeln(']')
    end;
    reset(input)
  end
end.
