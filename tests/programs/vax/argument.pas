PROGRAM Arguments (OUTPUT);
TYPE word = VARYING [5] OF CHAR;
VAR a, b : INTEGER;
PROCEDURE Say (words : [LIST] word);
   VAR i : INTEGER;
   BEGIN
   WRITE (ARGUMENT_LIST_LENGTH (words):1);
   FOR i := ARGUMENT_LIST_LENGTH (words) DOWNTO 1 DO WRITE (' ', ARGUMENT (words, i));
   WRITELN
   END;
PROCEDURE Number (VAR each : [LIST] INTEGER);
   VAR i : INTEGER;
   PROCEDURE Put (VAR n : INTEGER); BEGIN n := i END;
   BEGIN
   FOR i := 1 TO ARGUMENT_LIST_LENGTH (each) DO Put (ARGUMENT (each, i));
   ARGUMENT (each, 1) := ARGUMENT (each, 1) + 10
   END;
BEGIN
Say ('one', 'two', 'x'); Say;
Number (b, a); WRITELN (a:1, b:3)
END.
