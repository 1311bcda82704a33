[OVERLAID] MODULE Other;
VAR one : INTEGER; own : [STATIC] INTEGER; two : CHAR;
    pair : [COMMON (shared)] RECORD x, y : INTEGER END;
    named : [COMMON] INTEGER := 8;
[GLOBAL] PROCEDURE Change;
   BEGIN one := one + 10; own := 0; two := 's'; pair.y := pair.x + 1 END;
END.
