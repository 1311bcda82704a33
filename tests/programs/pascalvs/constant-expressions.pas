(* FLAGS: --strict *)
program FOLDING;
type DAY = (MON, TUE, WED); NAME = STRING(2 * 3);
const FIFTY = 50; B = FIFTY * 10 / (3 + 2); MASK = '8000'X | '0400'X;
      LETTERS = ['a'..'c'] + ['x'] - ['b'];
      WORD = 'TO' || 'KEN' || STR(CHR('F1'X));
      MANY = ABS(-3) + ORD(HIGHEST(DAY)) + LENGTH(WORD) + MAX(1, 7, 2) + MIN(4, 9) + SIZEOF(INTEGER);
      NEXT = SUCC(CHR('F0'X)); BEFORE = PRED(DAY(2)); UNEVEN = ODD(FIFTY) or (LOWEST(DAY) = MON);
      ORDERED = (WORD < 'TOKEN2') & ('a' < 'A ') & (WORD = 'TOKEN1 ') & (B > 99.5) & ('x' in LETTERS);
      WITHIN = ['a', 'c'] <= LETTERS; SAME = [1..3] - [2] = [1, 3]; AROUND = [1..3] - [2] >= [1..3];
var S : NAME;
const ROOM = MAXLENGTH(S);
var A : array[1..ROOM div 2] of INTEGER;
    R : record case INTEGER of FIFTY - 1 : (X : CHAR); FIFTY + 1 : (Y : INTEGER) end;
    I : INTEGER;
begin
  WRITELN(B:5:1, MASK:6, 'c' in LETTERS:6, 'b' in LETTERS:6, ' ', WORD, MANY:3);
  WRITELN(NEXT, ORD(BEFORE):2, UNEVEN:6, ROOM:2, HBOUND(A):2);
  WRITELN(ORDERED:2, WITHIN:2, SAME:2, AROUND:2);
  R.Y := 51; I := R.Y;
  case I of FIFTY - 1 : WRITELN('low'); FIFTY + 1 .. 2 * FIFTY : WRITELN('high') end
end.
