(* FLAGS: --strict *)
program STANDARD;
var S : SHORTREAL; LOOSE : array[1..10] of CHAR; A : ALFA; I : INTEGER;
begin
  S := 2.25;
  WRITELN(SQRT(S):3:1, SQR(S):7:4, ABS(-S):5:2, TRUNC(-S):3, ROUND(S + 0.25):2, ROUND(-2.5):3);
  S := 0;
  WRITELN(SIN(S):3:1, COS(S):4:1, ARCTAN(S):4:1, EXP(S):4:1, LN(S + 1):4:1, ODD(-3):2, PRED('b'):2);
  for I := 1 to 10 do LOOSE[I] := CHR(239 + I);
  PACK(LOOSE, 3, A); UNPACK(A, LOOSE, 1); WRITELN(A, LOOSE[1]:2)
end.
