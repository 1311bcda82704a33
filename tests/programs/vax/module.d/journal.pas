MODULE Journal (OUTPUT, notes);
TYPE line = VARYING [20] OF CHAR;
VAR count : INTEGER := 0; notes : TEXT;
[GLOBAL] PROCEDURE Note (s : line);
   BEGIN
   IF count = 0 THEN REWRITE (notes);
   count := count + 1;
   WRITELN (count:1, ' ', s); WRITELN (notes, s)
   END;
[GLOBAL] FUNCTION Last_Note : line;
   VAR s : line;
   BEGIN
   RESET (notes);
   WHILE NOT EOF (notes) DO READLN (notes, s);
   Last_Note := s
   END;
END.
