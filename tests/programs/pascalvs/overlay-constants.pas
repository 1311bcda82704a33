program CONSTANTS;
type SMALL = packed set of 0..15;
     CELL = record
              ID : CHAR;
              case INTEGER of
                1 : (N, M : INTEGER);
                2 : (X : SHORTREAL; S : SMALL; C : packed array [1..2] of CHAR);
                3 : (T : STRING(6))
            end;
const MIXED = CELL('A', 2, -118.625, [0, 15], 'Z');
procedure COUNT;
  static TALLY : CELL;
  value TALLY := CELL('B', 3, 'AB');
begin TALLY.N := TALLY.N + 1; WRITE(TALLY.N - 'C1C20000'X:2) end;
var V : CELL;
begin
  V := MIXED;
  WRITELN(V.ID, V.N = 'C276A000'X:6, V.M = '8001E940'X:6);
  COUNT; COUNT; WRITELN
end.
