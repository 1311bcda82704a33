(* FLAGS: --strict *)
program SYMBOLS;
var P : @INTEGER; Q : ->INTEGER; A : array(.1..2.) of INTEGER; S : STRING(4);
begin
  NEW(P); NEW(Q); P-> := 6; Q@ := 3;
  A(.1.) := P@ & Q->; A[2.) := P@ | 1;
  S := 'ab' || 'cd';
  WRITELN(A[1]:2, A(.2]:2, P@ && Q@:2, P@ << 1:3, P@ >> 1:2, ' ', S);
  WRITELN(¬TRUE:6, 1 ¬= 2:6, ~FALSE:6, 1 ~= 1:6, P@-1:2, P->-Q->:2, P->>Q->:6)
end.
