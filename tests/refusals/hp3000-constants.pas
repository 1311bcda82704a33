(* FLAGS: --dialect=hp3000 *)
program constants(output);
type row = array [1..3] of 0..9; name = string[3]; digits = set of 0..9;
     shape = record x: integer; case round: boolean of true: (r: real); false: (w: integer) end;
const good = row[1, 2, 3]; disc = shape[x: 1, round: true, r: 2];
      few = row[1, 2]; (* ERROR: too few *)
      many = row[4 of 1]; (* ERROR: too many *)
      large = row[1, 2, 10]; (* ERROR: outside *)
      long = name['ab', 2 of 'c']; (* ERROR: too many characters *)
      member = digits[10]; (* ERROR: outside *)
      lacking = shape[round: true, r: 1]; (* ERROR: 'x' needs a value *)
      other = shape[x: 1, round: true, r: 1, w: 2]; (* ERROR: not in the chosen variant *)
      again = shape[x: 1, x: 2]; (* ERROR *)
      part = good[1]; (* ERROR *)
      digit = hex('G'); (* ERROR *)
      over = maxint + 1; (* ERROR *)
procedure change(var r: row); begin end;
begin
  good[1] := 2; (* ERROR *)
  change(good); (* ERROR *)
  with disc do x := 2 (* ERROR *)
end.
