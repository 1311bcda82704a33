program NAMES;
var $cost, AMOUNT$, New_York, trailing_ : INTEGER;
    sixteen_letters_and_more, sixteen_lettersX : INTEGER;
begin
  $COST := 1; amount$ := 2; NEW_YORK := 3; TRAILING_ := 4;
  sixteen_letters_but_different := 5; sixteen_lettersX := 6;
  WRITELN($cost:2, AMOUNT$:2, new_york:2, trailing_:2, sixteen_letters_:2, sixteen_lettersXYZ:2)
end.
