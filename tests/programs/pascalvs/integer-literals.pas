(* FLAGS: --strict *)
program INTEGERS;
const ALL = 'FFFFFFFF'X;
var I : INTEGER;
begin
  WRITELN('FF'X:1, ' ', 'F'x:1, ' ', '101'B:1, ' ', '11'b:1, ' ', ALL:1);
  I := '80000000'X;
  WRITELN(I = MININT:6, '7FFFFFFF'X = MAXINT:6, '11111111111111111111111111111110'B:3, -ALL:2);
  I := 5;
  WRITELN(I + 'FFFFFFFF'X:1, I > 'FFFFFFFF'X:6, I * '80000001'X div MAXINT <= 0:6)
end.
