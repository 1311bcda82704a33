program halts(input, output);
var n: integer;
begin
  read(n); writeln('BEFORE');
  case n of
    1: halt; (* STOPS 1: HALT *)
    2: halt(97 + n); (* STOPS 2: HALT: 99 *)
    3: halt(65536 + 65535) (* STOPS 3: HALT: -1 *)
  end
end.
