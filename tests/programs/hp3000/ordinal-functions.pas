program ordinals(input, output);
var n: integer; b: boolean; c: char; digit: 0..9;
begin
  read(n); b := true; digit := 9;
  if (trunc(-3.38) = -3) and (round(-4.6L0) = -5) and (round(1.5) = 2) and odd(-32767) and
     (ord(-1) = -1) and (pred('B') = 'A') and (succ(digit) = 10) then writeln('BEFORE');
  case n of
    1: n := trunc(3E9 * n); (* STOPS 1: too large *)
    2: n := round(-2L9 * n); (* STOPS 2: too large *)
    3: c := chr(253 + n); (* STOPS 3: out of range *)
    4: b := succ(b); (* STOPS 4: out of range *)
    5: n := pred(minint + n - 5); (* STOPS 5: integer overflow *)
    6: digit := succ(digit) (* STOPS 6: out of range *)
  end
end.
