program widths;
var short: shortreal; a: alfa; s: string(9);
begin
  short := 0.5; a := 'ab'; s := 'cd';
  writeln(-1, 1.5, short);
  writeln(true, 'c', a, s, '|')
end.
