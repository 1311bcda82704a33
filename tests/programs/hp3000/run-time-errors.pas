program errors(input, output);
var n: integer; digit: 0..9; a: array [1..3] of integer; p: ^integer; x: real;
procedure take(d: char); begin write(d) end;
begin
  read(n); p := nil; x := 0; writeln('BEFORE');
  case n of
    1: digit := n + 9; (* STOPS 1: value out of range *)
    2: a[n + 2] := 0; (* STOPS 2: index out of range *)
    3: p^ := 0; (* STOPS 3: NIL *)
    4: n := 7 mod (-n); (* STOPS 4: MOD *)
    5: n := maxint div n * 6; (* STOPS 5: integer overflow *)
    6: n := n div (n - 6); (* STOPS 6: division by zero *)
    7: x := 1 / x; (* STOPS 7: division by zero *)
    8: take(chr(-n)) (* STOPS 8: out of range *)
  end
end.
