(* FLAGS: --strict *)
program EXITS;
var I, J : INTEGER; C : CHAR; R : record N : INTEGER end;
begin
  for I := 1 to 9 do begin
    case I of 2 : continue; 4 : leave; otherwise end;
    for J := 1 to 9 do begin if J > I then leave; if J = 2 then continue; WRITE(J:1) end;
    WRITE(';')
  end;
  WRITELN(I:2);
  I := 0;
  repeat I := I + 1; if ODD(I) then continue; WRITE(I:2) until I >= 5;
  repeat with R do begin N := I; if N = 7 then leave end; I := I + 1 until FALSE;
  while TRUE do begin I := I + 1; if I < 9 then continue else leave end;
  WRITELN(I:2);
  for C := 'A' to 'Z' do if C = 'K' then leave;
  for I := MAXINT - 1 to MAXINT do begin if I = MAXINT then continue; WRITE(C) end;
  for I := 1 to 2 do repeat leave until FALSE;
  for I := 1 to 2 do begin repeat continue until TRUE; WRITE(I:1); continue end;
  WRITELN
end.
