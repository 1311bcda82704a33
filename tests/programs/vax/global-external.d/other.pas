MODULE Other;
VAR total : [EXTERNAL (app$total)] INTEGER;
    theirs : [GLOBAL] VARYING [5] OF CHAR;
    own : [LOCAL] INTEGER := 20;
    level : [GLOBAL] INTEGER := 4;
    limit : [GLOBAL, VALUE] INTEGER := 99;
[EXTERNAL] FUNCTION Own_Value : INTEGER; EXTERNAL;
[GLOBAL (app$add)] PROCEDURE Increase (n : INTEGER);
   BEGIN total := total + n + own + Own_Value; theirs := 'added' END;
[GLOBAL] FUNCTION Version : INTEGER; BEGIN Version := 2 END;
END.
