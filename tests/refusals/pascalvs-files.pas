(* FLAGS: --dialect=pascalvs *)
program files;
var t: text; f: file of integer; n: integer; b: boolean; a: alfa; e: (x, y);
begin
  seek(t, 1); (* ERROR: not text *)
  update(t); (* ERROR: not text *)
  termin(f); (* ERROR: text file *)
  pdsin(t); (* ERROR: takes 2 arguments *)
  reset(t, 1); (* ERROR: a string *)
  n := cols; (* ERROR: takes 1 argument *)
  read(t, b); (* ERROR: a character, a number or a string *)
  read(f, n:2); (* ERROR: only a text file *)
  write(e); (* ERROR *)
  writestr(a, n); (* ERROR: varying string *)
  readstr(n, n) (* ERROR: a string *)
end.
