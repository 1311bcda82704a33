(* FLAGS: --strict *)
program INITIAL;
type PAIR = record RE, IM : REAL end; ROW = array[1..4] of INTEGER;
static P : PAIR; V, W : ROW; NAMES : array[BOOLEAN] of STRING(3); A : ALFA; S : set of CHAR;
def I : INTEGER; Q : array[1..3] of PAIR;
value
  P := PAIR(3.0, 4.0);
  V := ROW(1, 0:2, 7); V[2] := 2; V[1 + 2] := 3 * 4 - 1;
  W := ROW(, , , 4);
  I := -1; Q[2].RE := 3 / 2; Q[2].IM := 2;
  NAMES[FALSE] := 'no'; NAMES[TRUE] := 'yes'; A := 'abc'; A[5] := 'e'; S := ['a'..'c'];
begin
  WRITELN(P.IM:3:1, V[1]:2, V[2]:2, V[3]:3, V[4]:2, W[4]:2, I:3, Q[2].RE:4:1, Q[2].IM:4:1);
  WRITELN(NAMES[FALSE], NAMES[TRUE], A, 'b' in S:6)
end.
