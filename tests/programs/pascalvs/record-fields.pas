program FIELDS;
type BYTE = packed 0..255;
var  B : record case BOOLEAN of
           TRUE : (ID : CHAR; COUNT(8) : INTEGER; : CHAR; LAST : BYTE);
           FALSE : (RAW : packed array [0..13] of BYTE)
         end;
     I : INTEGER;
begin
  B.ID := 'A'; B.COUNT := 258; B.LAST := 7;
  for I := 0 to 13 do WRITE(B.RAW[I]:4);
  WRITELN(SIZEOF(B):3)
end.
