program reading;
var i, j: integer;
    c: char;
    ten: packed array [1..10] of char;
    s: string(100);
    three: string(3);
    short: shortreal;
begin
  readln(i, j, c, ten, s);
  writeln(i:3, j:3, '[', c, '][', ten, '][', s, ']', length(s):3);
  read(three, ten, s); writeln('[', three, '][', ten, '][', s, ']'); readln;
  readln(i, short); writeln(i, short:6:2)
end.
