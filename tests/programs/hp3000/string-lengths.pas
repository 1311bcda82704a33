program lengths(input, output);
var n: integer; s: string[8];
begin
  read(n); s := 'BEFOREXX'; setstrlen(s, 2); setstrlen(s, 6);
  if (strlen(s) = 6) and (strmax(s) = 8) and (strlen('') = 0) and (strlen('x') = 1) then writeln(s);
  case n of
    1: setstrlen(s, 8 + n); (* STOPS 1: out of range *)
    2: setstrlen(s, 1 - n) (* STOPS 2: out of range *)
  end
end.
