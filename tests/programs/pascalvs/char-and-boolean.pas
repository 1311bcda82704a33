(* FLAGS: --strict *)
program EBCDIC;
var C : CHAR; N : INTEGER; SEEN : array['A'..'Z'] of BOOLEAN;
begin
  WRITELN(ORD(' '):1, ORD('a'):4, ORD('A'):4, ORD('0'):4, ORD(HIGHEST(CHAR)):4);
  C := 'z'; WRITELN(C < 'A':6, C < '0':6, ORD('J') - ORD('I'):2, SUCC('I') = 'J':6);
  N := 0;
  for C := 'A' to 'Z' do begin SEEN[C] := TRUE; N := N + 1 end;
  WRITELN(N:1, SEEN['S']:6, FALSE < TRUE:6);
  N := 0;
  for C := LOWEST(CHAR) to HIGHEST(CHAR) do if CHR(ORD(C)) = C then N := N + 1;
  WRITELN(N:1);
  C := '}'; case C of 'A'..'Z' : WRITELN('in a gap'); otherwise WRITELN('outside') end
end.
