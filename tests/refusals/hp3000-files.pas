(* FLAGS: --dialect=hp3000 *)
PROGRAM files (output);
VAR t : text; f : FILE OF integer; n : integer; s : string[9]; r : real;
BEGIN
  open(t); (* ERROR: not text *)
  n := position(t); (* ERROR: not text *)
  n := linepos(f); (* ERROR: text file *)
  readdir(f, 1); (* ERROR: at least 3 *)
  writedir(f, 1, r); (* ERROR *)
  prompt(f, 1); (* ERROR: text file *)
  reset(t, , 'CCTL'); (* ERROR: is missing *)
  strread(s, 1, 2, n); (* ERROR: variable *)
  strwrite('abc', 1, n, n) (* ERROR: variable *)
END.
