program SIZES;
type SHAPE = (DOT, LINE, TEXTS);
     FIGURE = record
                case S : SHAPE of
                  DOT : ();
                  LINE : (N : INTEGER;
                          case BOOLEAN of TRUE : (X : REAL); FALSE : (C : CHAR))
              end;
const WHOLE = SIZEOF(FIGURE);
var  F : FIGURE; P : @FIGURE; COPY : array [1..WHOLE] of CHAR; NAME : STRING(9);
procedure SHOW(var S : STRING); begin WRITELN(SIZEOF(S):3) end;
begin
  P := nil;
  WRITE(SIZEOF(COPY):2, SIZEOF(F, DOT):2, SIZEOF(F, LINE):3, SIZEOF(FIGURE, LINE, FALSE):2,
        SIZEOF(F, TEXTS):2, SIZEOF(P@.N):2);
  SHOW(NAME)
end.
