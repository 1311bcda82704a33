(* FLAGS: --strict *)
program RESULTS;
type PAIR = record A, B : INTEGER end; ROW = array[1..2] of INTEGER; DIGITS = set of 0..9;
     LINE = STRING(20);
var P : PAIR; R : ROW;
function SWAP(const X : PAIR) : PAIR;
  var Y : PAIR;
begin Y.A := X.B; Y.B := X.A; SWAP := Y end;
function BOTH : ROW;
begin BOTH := ROW(8, 9) end;
function UPTO(N : INTEGER) : DIGITS;
begin UPTO := [0..N] end;
function BACKWARDS(const S : STRING) : LINE;
begin
  if LENGTH(S) = 0 then BACKWARDS := '' else BACKWARDS := BACKWARDS(SUBSTR(S, 2)) || STR(S[1])
end;
function HELLO : STRING(5);
begin HELLO := 'hello' end;
begin
  P := PAIR(1, 2); P := SWAP(P); R := BOTH();
  WRITELN(P.A:1, P.B:2, R[2]:2, 3 in UPTO(3) - UPTO(2):6);
  WRITELN(BACKWARDS(HELLO) || BACKWARDS('ab'), LENGTH(HELLO()):2, BACKWARDS('ab') < BACKWARDS('ba'):6)
end.
