program editing(input, output);
var n: integer; s: string[8];
begin
  read(n);
  s := 'EF'; strappend(s, s); strinsert('B', s, 1); strinsert('OR', s, 4); strinsert('!', s, 8);
  strdelete(s, 7, 2); strdelete(s, 1, 0);
  writeln(s);
  case n of
    1: strappend(s, 'abc'); (* STOPS 1: string too long *)
    2: strinsert('abc', s, 2); (* STOPS 2: string too long *)
    3: strinsert('a', s, 8); (* STOPS 3: position 8 *)
    4: strdelete(s, 5, 3) (* STOPS 4: has no part *)
  end
end.
