(* FLAGS: --strict *)
{ L makes a longreal, which shows in the letter that is written. }
program numbers(output);
const least = -2147483648; big = 1.5L3; small = -big;
var i: integer;
begin
  i := -2147483648;
  writeln(i = minint, ' ', least:1, ' ', 007:1);
  writeln(big:7:1, small:8:1, 25l-1:4:1, 5E-1:4:1, 2e2:6:1);
  writeln(1.5L3:12, ' ', 1.5E3:12)
end.
