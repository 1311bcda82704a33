(* FLAGS: --strict *)
program TABLES;
type PAIR = record RE, IM : REAL end;
     ROW = array[1..6] of INTEGER;
     PAIRS = array[0..3] of PAIR;
     CUBE = array[1..2, 1..2, 1..3] of INTEGER;
     ENTRY = record NAME : STRING(5); CODE : ALFA; MARKS : set of 0..9; NEXT : @INTEGER end;
const ONE = PAIR(1, 0.5);
      SPARSE = ROW(7, 2:3, , 9);
      SHORT = ROW(4, 5);
      LONGHAND = PAIRS(ONE, PAIR(2.0, 3.0):2, PAIR(4.0, 5.0));
      SHORTHAND = PAIRS((1.0, 0.5), (2.0, 3.0):2, (4.0, 5.0));
      SOLID = CUBE(((1:3):2), ((2, 3, 4), (5:3)));
      FIRST = ENTRY('ab', 'cd', [1, 3], nil);
var R : ROW; P : PAIRS; C : CUBE; E : ENTRY; I : INTEGER;
function SUM(const X : PAIR; Y : PAIR) : REAL;
begin SUM := X.RE + X.IM + Y.RE + Y.IM end;
begin
  R := SPARSE; WRITELN(R[1]:2, R[2]:2, R[4]:2, R[6]:2);
  R := ROW(0:5, 1); WRITELN(R[5]:2, R[6]:2);
  P := SHORTHAND; WRITELN(P[0].IM:4:1, P[2].RE:4:1, P[3].IM:4:1);
  C := SOLID; WRITELN(C[1, 2, 3]:2, C[2, 1, 2]:2, C[2, 2, 1]:2);
  E := FIRST; WRITELN(E.NAME, '|', E.CODE, '|', 3 in E.MARKS:5, E.NEXT = nil:6);
  WRITELN(SUM(ONE, PAIR(2, 3)):4:1);
  for I := 1 to 2 do WRITE(SHORT[I]:2, LONGHAND[I].IM:4:1);
  WRITELN
end.
