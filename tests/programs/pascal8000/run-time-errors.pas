program errors(input, output);
var n : integer; x : real; f : text;
begin
  (*$T-*)
  read(n); writeln('BEFORE');
  case n of
    1: begin rewrite(f); reset(f); get(f) end; (* STOPS 1: end *)
    2: begin rewrite(f); read(f, n) end; (* STOPS 2: reading *)
    3: x := sqrt(-n); (* STOPS 3: SQRT *)
    4: x := ln(4 - n); (* STOPS 4: LN *)
  end;
  writeln(x)
end.
