PROGRAM Forms (OUTPUT);
VAR t : TEXT; s : VARYING [9] OF CHAR;
BEGIN
OPEN (t, 'added', OLD); EXTEND (t); WRITELN (t, 'c'); RESET (t);
WHILE NOT EOF (t) DO BEGIN READLN (t, s); WRITE (s, ';') END;
CLOSE (t);
OPEN (t, 'cut', OLD); RESET (t); READLN (t); TRUNCATE (t); WRITELN (t, 'new'); CLOSE (t);
OPEN (t, 'wide', OLD); EXTEND (t, ERROR := CONTINUE); WRITE (STATUS (t):4);
RESET (t); READLN (t, s); TRUNCATE (t, ERROR := CONTINUE); WRITE (STATUS (t):4, s:2);
READLN (t, s); WRITE (s:2); CLOSE (t);
OPEN (t, 'replaced', OLD); RESET (t); READLN (t, s); REWRITE (t); WRITELN (t, s, '!'); CLOSE (t);
OPEN (t, 'damaged', OLD); RESET (t); READLN (t, s, ERROR := CONTINUE); WRITELN (STATUS (t):4, EOF (t));
CLOSE (t);
OPEN (t, 'wide', OLD); EXTEND (t)
END.
