(* FLAGS: --strict *)
program VARIANTS;
type FORM = (LETTER, NUMBER, WORDS);
     ITEM = record
       SIZE : INTEGER;
       case F : FORM of
         LETTER : (C : CHAR);
         NUMBER : (R : REAL);
         WORDS : (case BOOLEAN of
                    TRUE : (USED : packed 0..32767; A : ALPHA);
                    FALSE : (S : STRING(16)))
     end;
     BACK = record KIND : FORM; N : INTEGER; case KIND : of LETTER : (X : CHAR); NUMBER : (Y : INTEGER) end;
const K1 = ITEM(1, LETTER, 'z'); K2 = ITEM(8, NUMBER, 2.5);
      K3 = ITEM(2, WORDS, FALSE, 'hi'); K4 = ITEM(4, WORDS, TRUE, 3, '***');
var V : ITEM; B : BACK;
begin
  V := K1; WRITELN(V.SIZE:1, ORD(V.F):2, V.C:2);
  V := K2; WRITELN(V.SIZE:1, ORD(V.F):2, V.R:4:1);
  V := K3; WRITELN(V.SIZE:1, ORD(V.F):2, V.S:3);
  V := K4; WRITELN(V.USED:1, V.A, '|');
  B := BACK(NUMBER, 5, NUMBER, 6); WRITELN(ORD(B.KIND):1, B.N:2, B.Y:2)
end.
