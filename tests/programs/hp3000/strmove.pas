program moving(input, output);
var n: integer; s: string[8]; p: packed array [1..6] of char;
begin
  read(n); s := ''; p := 'xxFORx';
  strmove(2, 'BE', 1, p, 1); strmove(5, p, 1, s, 1); strmove(1, s, 2, s, 6); strmove(1, p, 1, s, 1);
  strmove(6, s, 1, p, 1); strmove(0, p, 1, s, 7);
  if s = 'BEFORE' then writeln(p);
  case n of
    1: strmove(3, p, 1, s, 7); (* STOPS 1: too long *)
    2: strmove(2, s, 1, p, 6); (* STOPS 2: too long *)
    3: strmove(2, s, 6, p, 1); (* STOPS 3: has no part *)
    4: strmove(-n, s, 1, p, 1); (* STOPS 4: has no part *)
    5: strmove(1, p, 1, s, 8) (* STOPS 5: index out of range *)
  end
end.
