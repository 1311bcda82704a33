program ERRORS;
var W : space [8] of INTEGER; N : INTEGER;
begin
  READ(N); WRITELN('BEFORE');
  case N of
    1: W[N + 4] := 0; (* STOPS 1: out of range *)
    2: WRITELN(W[N - 3]); (* STOPS 2: out of range *)
  end
end.
