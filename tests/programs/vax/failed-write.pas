PROGRAM full (OUTPUT);
VAR f : TEXT; i : INTEGER;
BEGIN
OPEN (f, '/dev/full', OLD); REWRITE (f); i := 0;
REPEAT WRITELN (f, i, ERROR := CONTINUE); i := i + 1 UNTIL (STATUS (f) <> 0) OR (i = 100000);
WRITE (STATUS (f):3); WRITELN (f, 'more'); CLOSE (f, ERROR := CONTINUE); WRITELN (STATUS (f) > 0)
END.
