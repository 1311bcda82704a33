PROGRAM changes (OUTPUT);
TYPE item = RECORD id : [KEY] INTEGER; count : INTEGER END;
VAR f : FILE OF item; i : INTEGER;
BEGIN
OPEN (f, 'items', NEW, ORGANIZATION := INDEXED, ACCESS_METHOD := KEYED); REWRITE (f);
FOR i := 1 TO 5 DO BEGIN f^.id := i; f^.count := 0; PUT (f) END;
RESET (f);
WHILE NOT EOF (f) DO
   BEGIN
   f^.count := f^.id * 10;
   IF ODD (f^.id) THEN UPDATE (f) ELSE DELETE (f);
   GET (f)
   END;
DELETE (f, ERROR := CONTINUE); WRITE (STATUS (f):3);
RESET (f); f^.id := 9; UPDATE (f, ERROR := CONTINUE); WRITE (STATUS (f):3);
UNLOCK (f); WRITELN (STATUS (f):3); CLOSE (f);
OPEN (f, 'items', READONLY, ACCESS_METHOD := KEYED); RESET (f);
DELETE (f, ERROR := CONTINUE); WRITE (STATUS (f):3);
WHILE NOT EOF (f) DO BEGIN WRITE (f^.count:3); GET (f) END;
WRITELN
END.
