PROGRAM ends (OUTPUT);
VAR t : TEXT; f : FILE OF INTEGER; i : INTEGER; c : CHAR;
BEGIN
OPEN (t, 'returns', OLD); RESET (t); READLN (t); READLN (t); TRUNCATE (t); WRITELN (t, 'new');
CLOSE (t);
OPEN (t, 'part', OLD); RESET (t); READ (t, c, c); TRUNCATE (t); WRITE (t, '!'); EXTEND (t);
WRITELN (t, 'more'); RESET (t); READLN (t); READLN (t); TRUNCATE (t); WRITELN (t, 'last');
REWRITE (f); FOR i := 1 TO 5000 DO WRITE (f, i);
RESET (f); WHILE f^ < 4000 DO GET (f);
TRUNCATE (f); WRITE (EOF (f), UFB (f)); WRITE (f, -1); EXTEND (f); WRITE (f, -2);
RESET (f); FOR i := 1 TO 3998 DO GET (f);
WHILE NOT EOF (f) DO BEGIN READ (f, i); WRITE (i:5) END;
EXTEND (f); TRUNCATE (f, ERROR := CONTINUE); WRITELN (STATUS (f):4)
END.
