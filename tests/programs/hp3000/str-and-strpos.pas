program parts(input, output);
var n: integer; s: string[20];
begin
  read(n); s := 'a BEFORE b';
  if (strpos(s, 'E') = 4) and (strpos(s, 'RE b') = 7) and (strpos('E', s) = 0) and
     (strpos(s, 'x') = 0) and (str(s, 10, 0) = '') and (str(s, 10, 1) = 'b') then
    writeln(str(s, 3, 6));
  case n of
    1: s := str(s, 10, 2); (* STOPS 1: has no part *)
    2: s := str(s, 12, 0); (* STOPS 2: has no part *)
    3: s := str(s, n - 3, 1); (* STOPS 3: has no part *)
    4: s := str(s, 1, -n) (* STOPS 4: has no part *)
  end
end.
