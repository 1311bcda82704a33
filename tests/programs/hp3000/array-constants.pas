(* FLAGS: --strict *)
program arrays(output);
type row = array [1..3] of integer; grid = array [boolean] of row;
     word = packed array [1..5] of char; words = array [1..3] of word;
     reals = array [0..1] of real; names = array [1..2] of string[4];
const ones = row[3 of 1]; plane = grid[ones, row[7, 1 + 1 of -2]];
      list = words['ab', word['c', 2 of 'd', 'ef'], word[5 of '*']];
      halves = reals[1, 0.5]; short = names['', 'four'];
var g: grid; i: integer;
begin
  g := plane;
  for i := 1 to 3 do write(g[false, i]:2, plane[true][i]:3, ' ', list[i]);
  writeln;
  writeln(halves[0] + halves[1]:3:1, strlen(short[1]):2, short[2])
end.
