program stringtype(input, output);
var which: integer; small: string[3]; large: string[32767]; c: char;
begin
  read(which);
  large := 'BEF'; small := large; large := 'ORX'; large[3] := 'E';
  writeln(small, large);
  case which of
    1: c := large[4]; (* STOPS 1: index out of range *)
    2: large[4] := 'x'; (* STOPS 2: index out of range *)
    3: c := large[which - 3]; (* STOPS 3: index out of range *)
    4: small := large + 'x'; (* STOPS 4: string too long *)
    5: begin large := 'four'; small := large end (* STOPS 5: string too long *)
  end;
  writeln(c)
end.
