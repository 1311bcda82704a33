program files(input, output, kept);
var kept, local : text; n : integer;
begin
  read(n); rewrite(local); writeln(local, n + 1); reset(local); read(local, n);
  rewrite(kept); writeln(kept, n:1); writeln(n + 1:1)
end.
