PROGRAM errors (input, output);
VAR f : FILE OF integer; t : text; n, zero : integer; e : (yes, no); b : boolean; small : 1..9;
BEGIN
  readln(n); zero := 0; rewrite(f); writeln('BEFORE');
  CASE n OF
    1: reset(t, 'absent'); (* STOPS 1: cannot open 'absent' *)
    2: BEGIN open(f); read(f, n) END; (* STOPS 2: past the end *)
    3: BEGIN reset(f); write(f, 1) END; (* STOPS 3: being read *)
    4: strread('x', 1, n, n); (* STOPS 4: needs a digit *)
    5: strread('2147483648', 1, n, n); (* STOPS 5: too large *)
    6: read(f, n); (* STOPS 6: not open for reading *)
    7: seek(f, 1); (* STOPS 7: not open for direct access *)
    8: n := maxpos(f); (* STOPS 8: not open for direct access *)
    9: n := fnum(t); (* STOPS 9: is not open *)
    10: rewrite(t, 'x', 'LOCKED'); (* STOPS 10: 'LOCKED' *)
    11: write('x':zero - 1); (* STOPS 11: field width *)
    12: write(1:zero); (* STOPS 12: field width *)
    13: close(f, 'KEEP'); (* STOPS 13: 'KEEP' *)
    14: strread('y', 1, n, e); (* STOPS 14: names no value *)
    15: strread('1', 1, n, b); (* STOPS 15: cannot start with '1' *)
    16: strread('10', 1, n, small) (* STOPS 16: 10 is not in 1..9 *)
  END
END.
