program errors(input, output);
type link = @integer; pair = array (.1..2.) of integer;
var n : integer; p : link; x : real; two : pair;
begin
  read(n); writeln('BEFORE'); x := 1.0e70;
  case n of
    1: p := link(n); (* STOPS 1: was made up *)
    2: two := pair(x * x); (* STOPS 2: beyond the range of the System/370 *)
  end
end.
