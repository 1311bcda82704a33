(* FLAGS: --strict *)
program BINDING;
var ONE, TWO, EIGHT : INTEGER;
begin
  ONE := 1; TWO := 2; EIGHT := 8;
  WRITELN(ONE + ONE << TWO:3, ONE | TWO & EIGHT:3, ONE && TWO * TWO:3, EIGHT >> ONE * TWO:3,
          ¬ONE & 'FF'X:4, -EIGHT >> ONE:3, ONE | TWO + ONE:3, ONE & ONE = ONE:6);
  WRITELN(1 + 1 << 2:3, 1 | 2 & 8:3, 1 && 2 * 2:3, 8 >> 1 * 2:3,
          ¬1 & 'FF'X:4, -8 >> 1:3, 1 | 2 + 1:3, 'a' || 'b' = 'ab':6)
end.
