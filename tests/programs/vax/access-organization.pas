PROGRAM organizations (OUTPUT, cells);
TYPE item = RECORD id : [KEY (0)] INTEGER END;
VAR f, cells : FILE OF item; wide : FILE OF DOUBLE; t : TEXT;
PROCEDURE show; BEGIN WRITE (STATUS (f):4) END;
BEGIN
OPEN (f, 'cells', NEW, ORGANIZATION := RELATIVE); REWRITE (f); WRITE (f, item (7));
FIND (f, 1, ERROR := CONTINUE); show; FINDK (f, 0, 1, ERROR := CONTINUE); show; CLOSE (f);
OPEN (f, 'cells', OLD, ORGANIZATION := INDEXED, ERROR := CONTINUE); show;
OPEN (f, 'cells', OLD, ORGANIZATION := SEQUENTIAL, ERROR := CONTINUE); show;
OPEN (f, 'cells', OLD, ACCESS_METHOD := KEYED, ERROR := CONTINUE); show;
OPEN (f, 'plain', NEW, ACCESS_METHOD := KEYED, ERROR := CONTINUE); show;
OPEN (wide, 'cells', OLD, ERROR := CONTINUE); WRITE (STATUS (wide):4);
OPEN (wide, 'keyless', NEW, ORGANIZATION := INDEXED, ERROR := CONTINUE); WRITE (STATUS (wide):4);
OPEN (t, 'text', NEW, ACCESS_METHOD := KEYED, ERROR := CONTINUE); WRITELN (STATUS (t):4);
EXTEND (cells); WRITE (cells, item (8)); CLOSE (cells);
RESET (cells); WRITE (cells^.id:2); GET (cells); WRITELN (cells^.id:2)
END.
