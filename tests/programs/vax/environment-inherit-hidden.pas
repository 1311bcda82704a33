(* FLAGS: shapes.pas base.pas bodies.pas *)
[INHERIT ('LIB:BASE.PEN', 'geometry'), ENVIRONMENT ('main')] PROGRAM Main (OUTPUT);
CONST secret = 'mine';
TYPE inner = CHAR;
VAR b : box; tally : inner := 't'; from_main : INTEGER := 5;
PROCEDURE Helper; BEGIN WRITE ('helper ') END;
BEGIN
b := unit_box; Grow (b); Grow (b, 3); Helper;
WRITELN (b.name, Area (b):3, grown:2, ORD (b.tint):2, secret:5, tally:2, Later (1):2, limit:3)
END.
