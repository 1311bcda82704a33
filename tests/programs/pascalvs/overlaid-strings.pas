program OVERLAID;
var R : record case BOOLEAN of
          TRUE : (USED : packed 0..32767; BODY : ALFA);
          FALSE : (S : STRING(8))
        end;
    I : INTEGER;
begin
  R.S := 'abc'; WRITELN(R.USED:1, R.BODY[2]);
  R.BODY := 'uvwxyz'; R.USED := 5;
  for I := 1 to 2 do R.S[I * 2] := '-';
  R.S := R.S || '!';
  WRITELN(R.S, R.S[1], R.USED:2);
  READSTR('xy', R.S); WRITELN(R.S, R.USED:2)
end.
