(* FLAGS: --strict *)
program sets(output);
type digits = set of 0..9; chars = set of char;
const odds = digits[1, 1 + 2, 5, 7..7, 9]; evens = [0, 2, 4, 6, 8]; none = chars[];
      letters = chars['a'..'z', 'A'..'Z']; single = digits[4];
var d: digits; i: integer;
begin
  d := odds + single - [9];
  for i := 0 to 9 do if i in d then write(i:1);
  writeln(odds + evens = [0..9], 'Q' in letters, '1' in letters, none = [], single <= evens)
end.
