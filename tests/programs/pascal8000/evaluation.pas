program order(output);
var n : integer; b : boolean;
function next : integer; begin n := n + 1; next := n end;
begin
  n := 0;
  writeln(next * 10 + next:2, n - next:3);
  b := (n < 0) and (next > 0);
  writeln(b, n:2)
end.
