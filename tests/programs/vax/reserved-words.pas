{ These five words are keywords only where a name could not stand. }
PROGRAM Words (OUTPUT);
TYPE pair = RECORD value, rem : INTEGER END;
VAR module, otherwise, rem : INTEGER;
    value : INTEGER;
    varying : VARYING [4] OF CHAR;
    p : pair;
VALUE module := 17;
BEGIN
rem := 5; value := module REM rem; otherwise := 1; varying := 'four';
p.value := value; p.rem := rem REM 3;
CASE value OF
   1 : otherwise := 10;
   OTHERWISE otherwise := 20
END;
WRITELN (p.value:1, p.rem:2, otherwise:3, varying:5)
END.
