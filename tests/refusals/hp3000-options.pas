(* FLAGS: --dialect=hp3000 *)
$SET 'a=TRUE, b'$ (* ERROR *)
$GLOBAL$
program options;
var the_same_fifteen_1: integer;
    the_same_fifteen_2: integer; (* ERROR: 15 characters *)
$ENDIF$ (* ERROR: no $IF *)
$IF 'unknown OR a'$ (* ERROR *)
$ENDIF$
begin
end.
