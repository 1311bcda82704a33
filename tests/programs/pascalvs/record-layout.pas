program LAYOUT;
type LOOSE = record N : INTEGER; C : CHAR end;
     ROW = array [1..3] of LOOSE;
     TIGHTROW = packed array [1..3] of LOOSE;
     TIGHT = packed record C : CHAR; N : INTEGER end;
     BOTH = record C : CHAR; case BOOLEAN of TRUE : (X : REAL); FALSE : (D : CHAR) end;
begin
  WRITELN(SIZEOF(LOOSE):2, SIZEOF(ROW):3, SIZEOF(TIGHTROW):3, SIZEOF(TIGHT):2, SIZEOF(BOTH):3)
end.
