(* FLAGS: --strict *)
program TRANSFERS;
var P, Q : @INTEGER; A : ALFA; I : INTEGER;
begin
  NEW(P); NEW(Q); WRITELN(ORD(P) <> ORD(Q):2, ORD(P) <> 0:2);
  Q := P; WRITELN(ORD(P) = ORD(Q):2);
  Q := nil; I := 193; A := ' a';
  WRITELN(ORD(Q):1, CHR(I):2, FLOAT(I) / 2:5:1, '|', STR(A) || STR(CHR(I)), '|', LENGTH(STR(A)):1)
end.
