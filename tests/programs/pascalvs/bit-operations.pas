(* FLAGS: --strict *)
program BITS;
var I, N : INTEGER; SMALL : 0..7; BYTE : packed 0..255; YES : BOOLEAN;
begin
  I := 257; WRITELN(I & 'FF'X:2, I and 3:2, I or 6:4, I xor 1:4, not I:5);
  I := -8; WRITELN(I >> 1:1, ' ', I << 1:1, ' ', (-8) >> 1 = '7FFFFFFC'X:1, ' ', I >> 0:1);
  I := 1; N := 31; WRITELN(I << N:1, ' ', I << N >> N:1, ' ', I << (N + 1):1, ' ', (-I) >> (N + 9):1);
  SMALL := 7; BYTE := 255; WRITELN(SMALL << 4:1, ¬SMALL:3, ¬BYTE:5, BYTE << 24:10);
  YES := TRUE; WRITELN(YES xor YES:6, YES && FALSE:6, FALSE && FALSE:6)
end.
