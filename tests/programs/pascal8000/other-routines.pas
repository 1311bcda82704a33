program others(output);
var a : alfa; loose : array (.0..9.) of char; i : integer;
begin
  writeln(card((.1..3, 60.)):1, clock >= 0:5);
  date(a); writeln(a); time(a); writeln(a);
  a := 'ABCDEFGH'; unpack(a, loose, 1); loose(.9.) := 'I'; pack(loose, 2, a); writeln(a);
  message('TO THE LOG');
  halt;
  for i := 1 to 2 do writeln('never')
end.
