program functions(input, output);
var n: integer; l: longreal; s: string[99]; t: integer;
begin
  read(n); l := 4; s := '';
  strwrite(s, 1, t, abs(-l):12, sqr(l):12, sqrt(l):12, cos(l - 4):12, sqrt(4):12);
  if (s = '4.000000L+001.600000L+012.000000L+001.000000L+002.000000E+00') and
     (abs(4 * arctan(l / 4) - 3.14159265358979L0) < 1L-14) and (abs(ln(exp(l)) - 4) < 1L-14) and
     (sin(l - 4) = 0) and (exp(-177 * n) = 0) and (exp(176.75) > 5E76) then writeln('BEFORE');
  case n of
    1: l := exp(176 + n); (* STOPS 1: EXP *)
    2: l := ln(l - 4); (* STOPS 2: LN *)
    3: l := sqrt(-l); (* STOPS 3: SQRT *)
    4: n := abs(minint + n - 4) (* STOPS 4: integer overflow *)
  end;
  writeln(l, n)
end.
