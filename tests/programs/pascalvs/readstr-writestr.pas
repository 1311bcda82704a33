program strings;
var i, j: integer;
    c: char;
    five: packed array [1..5] of char;
    s, rest: string(30);
function digits(n: integer): string(12);
  var own: string(12);
begin
  writestr(own, n:1); digits := own
end;
procedure twice(var any: string);
begin
  writestr(any, '<', any, any, '>')
end;
begin
  s := '36 245ABCDEFGHIJK';
  readstr(s, i, j:3, c, five:3, rest); writeln(i:3, j:3, c:2, five:6, rest:9);
  writestr(s, 10:3, -123:5, 'ABC', '*', 3.14159:5:2); writeln(s, length(s):3);
  writestr(s, 'a', digits(42), 'b'); twice(s); writeln(s);
  s := 'key the rest'; readstr(s, five:4, s); writeln(five, '|', s);
  readstr('', rest, c); writeln('[', rest, '][', c, ']');
  writestr(s, 1:30); writeln(length(s):1);
  writestr(s, 1:31)
end.
