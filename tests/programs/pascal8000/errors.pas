program errors(input, output);
var n, i : integer; small : 0..9; x : real; p : @integer;
    a : array (.1..3.) of integer;
begin
  read(n); writeln('BEFORE'); p := nil;
  case n of
    1: small := n + 9; (* STOPS 1: value out of range *)
    2: a(.n * 2.) := 0; (* STOPS 2: index out of range *)
    3: case n of 0..2, 4..99 : end; (* STOPS 3: no case label *)
    4: p@ := 1; (* STOPS 4: NIL *)
    5: i := 2 ** (n - 6); (* STOPS 5: negative power *)
    6: i := 2 ** (n + 25); (* STOPS 6: integer overflow *)
    7: x := (6 - n) ** 0.5; (* STOPS 7: LN of a number *)
    8: begin mark(p); release(p); p@ := 1 end; (* STOPS 8: does not lead *)
    9: halt (* STOPS 9: HALT *)
  end
end.
