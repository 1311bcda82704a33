(* FLAGS: --dialect=pascal8000 *)
program refused(output);
type row = array (.1..2.) of integer;
     letters = set of char; (* ERROR: outside 0..63 *)
const pair = (# 1, 2 #) : row;
      short = (# 1 #) : row; (* ERROR: too few values *)
var i : integer; x : text;
begin
  pair(.1.) := 3; (* ERROR: is a constant *)
  i := integer(x); (* ERROR: cannot be laid out *)
  forall i in 5 do; (* ERROR: expected a set *)
  loop exit end;
  exit (* ERROR: not declared *)
end.
