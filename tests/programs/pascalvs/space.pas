program SPACES;
type BYTE = packed 0..255;
     ITEM = record
              N : INTEGER;
              case LONG : BOOLEAN of TRUE : (NAME : STRING(5)); FALSE : (CODE : BYTE)
            end;
var  S, T : space [40] of ITEM;
     W : space [8] of INTEGER;
     IT : ITEM; K : INTEGER;
function NEXT(const X : ITEM) : INTEGER; begin NEXT := X.N + 1 end;
begin
  W[0] := 1; W[4] := -1; WRITELN(W[1]:4, W[2]:7);
  IT.N := 6; IT.LONG := TRUE; IT.NAME := 'ABC'; K := 3;
  S[K] := IT; T := S;
  with T[K] do begin K := 27; N := N * 7 end;
  S[K] := T[3]; IT := S[27];
  WRITELN(IT.N:2, IT.NAME:4, NEXT(S[3]):2, SIZEOF(ITEM):3, SIZEOF(S):3)
end.
