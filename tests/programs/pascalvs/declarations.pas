(* FLAGS: --strict *)
program ORDER;
type LINK = @NODE;
var HEAD : LINK; SPARE : @NODE;
procedure PUSH(N : INTEGER); FORWARD;
const FIRST = 2;
type NODE = record N : INTEGER; NEXT : LINK end;
procedure PUSH;
  var P : LINK;
begin NEW(P); P@.N := N; P@.NEXT := HEAD; HEAD := P end;
const SECOND = FIRST + 1;
label 1;
var I : INTEGER;
begin
  HEAD := nil;
  for I := FIRST to SECOND do PUSH(I);
  goto 1;
  PUSH(9);
1: NEW(SPARE); SPARE@ := HEAD@;
  WRITELN(HEAD@.N:1, SPARE@.NEXT@.N:2)
end.
