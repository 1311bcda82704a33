PROGRAM Identifiers (OUTPUT);
VAR $first, _second, io$_read, io__read, io$$read : INTEGER;
    thirty_one_characters_are_kept1, thirty_one_characters_are_kept2 : INTEGER;
    address, cos : INTEGER;
PROCEDURE Own;
   TYPE integer = CHAR;
   CONST true = 7;
   VAR c : integer;
   BEGIN c := 'c'; WRITELN (c, true:2) END;
BEGIN
$first := 1; _second := 2; IO$_READ := 3; io__read := 4; io$$read := 5;
thirty_one_characters_are_kept1 := 6; thirty_one_characters_are_kept2 := 7;
address := 8; cos := 9;
WRITELN ($FIRST:1, _second:2, io$_read:2, io__read:2, io$$read:2,
         thirty_one_characters_are_kept1_and_no_more:2, thirty_one_characters_are_kept2:2,
         address:2, cos:2);
Own
END.
