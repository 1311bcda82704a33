(* FLAGS: --strict *)
program CASES;
var I : INTEGER;
begin
  for I := 0 to 6 do begin
    case I of
      4..5, 1 : WRITE('a');
      2 : if I = 2 then WRITE('b')
      otherwise WRITE('<'); WRITE(I:1); WRITE('>')
    end;
    case I of MININT..2 : WRITE('-'); 6..MAXINT : ; otherwise end
  end;
  WRITELN
end.
