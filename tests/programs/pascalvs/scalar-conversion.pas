(* FLAGS: --strict *)
program CONVERSION;
type DAY = (SUN, MON, TUE, WED); MIDDLE = MON..TUE; DIGIT = '0'..'9'; SMALL = -3..3;
var I : INTEGER;
begin
  I := 1;
  WRITELN(DAY(I + 2) = WED:2, MIDDLE(I) = MON:2, BOOLEAN(I):2, CHAR(192 + I):2, DIGIT(240 + I):2,
          INTEGER(I):2, SMALL(-I):3, DAY(0) = SUN:2)
end.
