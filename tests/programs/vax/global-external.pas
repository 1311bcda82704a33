(* FLAGS: other.pas values.c *)
PROGRAM Linking (OUTPUT);
VAR mine : [GLOBAL (app$total)] INTEGER := 1;
    theirs : [EXTERNAL] VARYING [5] OF CHAR;
    own : [LOCAL] INTEGER := 2;
    level : [WEAK_GLOBAL] INTEGER := 3;
    limit : [EXTERNAL, VALUE] INTEGER;
    SS$_NORMAL : [EXTERNAL, VALUE] INTEGER;
[EXTERNAL (app$add)] PROCEDURE Add (n : INTEGER); EXTERNAL;
[WEAK_EXTERNAL] PROCEDURE Absent; EXTERNAL;
[WEAK_GLOBAL] FUNCTION Version : INTEGER; BEGIN Version := 1 END;
[GLOBAL] FUNCTION Own_Value : INTEGER; BEGIN Own_Value := own END;
BEGIN
Add (10);
IF mine < 0 THEN Absent;
WRITELN (mine:1, theirs:6, own:2, level:2, limit:3, SS$_NORMAL:2, Version:2)
END.
