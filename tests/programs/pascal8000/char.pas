program codes(output);
var c : char; n : integer;
begin
  writeln(ord(' '):4, ord('a'):4, ord('A'):4, ord('0'):4, chr(200):2);
  writeln('z' < 'A':6, 'Z' < '0':6, 'a9' < 'aA':6);
  n := 0;
  for c := 'A' to 'Z' do n := n + 1;
  writeln(n:3)
end.
