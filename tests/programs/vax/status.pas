PROGRAM statuses (OUTPUT);
VAR f : FILE OF INTEGER; t : TEXT;
PROCEDURE show; BEGIN WRITE (STATUS (f):4) END;
BEGIN
show; GET (f, ERROR := CONTINUE); show;
REWRITE (f); show; WRITE (f, 1, 2);
RESET (f); PUT (f, ERROR := CONTINUE); show; GET (f); show; WRITE (f^:2);
UPDATE (f, ERROR := CONTINUE); show; DELETE (f, ERROR := CONTINUE); show;
GET (f); show; GET (f, ERROR := CONTINUE); show;
REWRITE (t); WRITELN (t); RESET (t); WRITE (STATUS (t):4); READLN (t); WRITELN (STATUS (t):4)
END.
