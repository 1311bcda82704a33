program strings(input, output);
var a, b : alfa; c : char;
begin
  read(a, b); writeln(a, '|', b, '|', eoln(input)); readln;
  read(a:3, c, b:20); writeln(a, '|', c, '|', b, '|')
end.
