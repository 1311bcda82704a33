program VARYING;
type LINE = STRING(10);
var S : LINE; T : STRING(3); BARE : STRING; BIG : STRING(32767); I : INTEGER;
    R, COPY : record NAMES : array[1..2] of LINE end;
begin
  S := 'abc'; T := S; T[2] := '-';
  WRITELN(S, T, S[3], LENGTH(T):2, MAXLENGTH(BARE):4);
  BIG := '';
  for I := 1 to 32767 do BIG := BIG || 'x';
  WRITELN(LENGTH(BIG):1);
  R.NAMES[1] := S; R.NAMES[2] := T || S; COPY := R; R.NAMES[2] := '';
  WRITELN(COPY.NAMES[2], COPY.NAMES[2][4], LENGTH(R.NAMES[2]):2);
  S := T || S || S; S := SUBSTR(S, 4) || SUBSTR(S, 1, 3);
  WRITELN(S)
end.
