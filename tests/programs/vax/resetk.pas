PROGRAM orders (OUTPUT);
TYPE item = RECORD id : [KEY (0)] INTEGER; size : [KEY (1)] UNSIGNED END;
VAR f : FILE OF item;
PROCEDURE list (key : INTEGER);
   BEGIN
   RESETK (f, key); WRITE (EOF (f), UFB (f));
   WHILE NOT EOF (f) DO BEGIN WRITE (f^.id:2); GET (f) END;
   WRITELN
   END;
BEGIN
OPEN (f, 'items', ORGANIZATION := INDEXED, ACCESS_METHOD := KEYED); list (0);
WRITE (f, item (2, 4000000000), item (3, 1), item (1, 7)); list (0); list (1)
END.
