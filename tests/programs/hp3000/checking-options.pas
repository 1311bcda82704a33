program checking(input, output);
var n, calls: integer; digit: 0..9; s: string[3];
function noted: boolean; begin calls := calls + 1; noted := false end;
begin
  read(n); calls := 0;
  if noted and noted then;
  $PARTIAL_EVAL OFF$ if noted and noted then; $PARTIAL_EVAL ON$
  $RANGE OFF$ digit := 10 + n; s := 'a'; s[2] := 'b'; $RANGE ON$
  setstrlen(s, 2);
  if (calls = 3) and (s = 'ab') then writeln('BEFORE');
  case n of
    1: digit := 10 * n; (* STOPS 1: out of range *)
    $RANGE OFF$
    2: n := 1 div (n - 2); (* STOPS 2: division by zero *)
    3: n := maxint - 2 + n (* STOPS 3: integer overflow *)
  end
end.
