program UNCHECKED;
type DAY = (MON, TUE);
var SMALL : 1..5; I : INTEGER; S : STRING(3); T : STRING(9); A : ALFA;
procedure SWITCHES;
begin
%CHECK SUBRANGE OFF
end;
%CHECK FUNCTION OFF
function SOMETIMES(N : INTEGER) : INTEGER;
begin if N = 0 then SOMETIMES := 1 end;
begin
  I := 6; SMALL := I; WRITELN(SMALL:1);
  I := SOMETIMES(1);
%CHECK TRUNCATE OFF
  T := 'abcdefghi'; S := T; A := T; WRITELN(S, A);
%CHECK SUBSCRIPT OFF
  T := 'a'; T[2] := 'z'; WRITELN(LENGTH(T):1);
%CHECK ON
%CHECK CASE OFF
  I := 3; case I of 1 : WRITELN('one') end;
  WRITELN('end')
end.
