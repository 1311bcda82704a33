SEGMENT OVERLAY;
var N : INTEGER; Y : REAL; X : REAL; TITLE : STRING(8);
procedure CHANGE; EXTERNAL;
procedure CHANGE;
begin N := N + 1; X := X + Y; TITLE := TITLE || 'b' end;
.
