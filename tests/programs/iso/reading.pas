(* Numbers across lines, what stays unread after one, and a last line's end. *)
program reading(input, output);
var i, j: integer; x, y, z: real; c, d: char; digit: 0..9;
begin
  read(i, j, c); writeln(i:1, j:4, c:2);
  readln; read(x, y, z); writeln(x:1:3, y:8:1, z:4:1, ord(eoln):2);
  read(c); readln(digit, d); writeln('[', c, ']', digit:1, '[', d, ']');
  readln(i, j); writeln(i, j:12);
  while not eof do begin
    i := 0; while not eoln do begin get(input); i := i + 1 end;
    readln; write(i:2)
  end;
  writeln
end.
