(* FLAGS: early.pas *)
PROGRAM Starting (OUTPUT);
VAR own : INTEGER; other : [EXTERNAL] INTEGER;
[INITIALIZE] PROCEDURE Prepare; BEGIN own := own + 1; WRITELN ('first') END;
BEGIN
WRITELN (own:1, other:2)
END.
