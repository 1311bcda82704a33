PROGRAM buffers (OUTPUT);
VAR f : FILE OF INTEGER;
PROCEDURE show; BEGIN WRITE (ORD (UFB (f)):2) END;
BEGIN
show; REWRITE (f); show; WRITE (f, 1); RESET (f); show; GET (f); show; CLOSE (f);
OPEN (f, ORGANIZATION := RELATIVE, ACCESS_METHOD := DIRECT);
LOCATE (f, 2); show; WRITE (f, 1); FIND (f, 1); show; FIND (f, 2); show; UPDATE (f); show;
FIND (f, 2); show; DELETE (f); show; WRITELN
END.
