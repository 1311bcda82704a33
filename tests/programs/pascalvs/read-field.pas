program fields;
var i, j, k: integer;
    c: char;
    r: real;
    four: packed array [1..4] of char;
    s: string(100);
    long: array [1..1] of text;
begin
  readln(i:2, j:5, k:3, c:2, r:4, four:2, s:3);
  writeln(i:3, j:3, k:2, c:2, r:5:1, '[', four, '][', s, ']');
  read(s:20, c:1, i:4); writeln('[', s, '][', c, ']', i:2, eoln:6); readln;
  i := 2; readln(i:i, s:i, four:0); writeln('[', s, '][', four, ']');
  rewrite(long[1]); writeln(long[1], '.':4094, 123456:6, 'x'); reset(long[1]);
  read(long[1], c:4094, i:6, c); writeln(i:1, c)
end.
