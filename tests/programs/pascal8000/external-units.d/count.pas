(*$E+*)
program unit1(output);
const last = 3;
procedure count(n : integer);
  procedure again(procedure g(integer)); begin g(n + 1) end;
begin
  write(n:2);
  if n < last then again(count) else writeln
end;
