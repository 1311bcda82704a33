(* FLAGS: --strict *)
program WORDS;
var I, J : INTEGER;
begin
  WRITELN(MININT:1, ' ', MAXINT:1);
  I := MAXINT; I := I + 1; WRITELN(I:1);
  J := I - 1; WRITELN(J:1, ' ', J * 2:1, ' ', -I:1, ' ', ABS(I):1, ' ', SQR(J):1);
  J := -1; WRITELN(I div J:1, I - 1 > 0:6)
end.
