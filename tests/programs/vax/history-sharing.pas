PROGRAM histories (OUTPUT);
VAR f, g : TEXT; line : VARYING [20] OF CHAR;
BEGIN
OPEN (f, 'a', OLD, ERROR := CONTINUE); WRITELN (STATUS (f):1);
OPEN (f, 'a', UNKNOWN, SHARING := READWRITE); EXTEND (f); WRITELN (f, 'one'); CLOSE (f);
OPEN (f, 'a', UNKNOWN); RESET (f); READLN (f, line); WRITELN (line); CLOSE (f);
OPEN (f, 'a', READONLY, SHARING := READONLY);
REWRITE (f, ERROR := CONTINUE); WRITELN (STATUS (f):1);
{ A new version, while the old one is still to be read. }
OPEN (g, 'a', NEW); REWRITE (g); RESET (f); READLN (f, line); WRITELN (g, line, ' more');
CLOSE (f); CLOSE (g);
OPEN (f, 'a'); RESET (f); READLN (f, line); WRITELN (line); CLOSE (f);
OPEN (f, 'a', NEW); RESET (f); WRITELN (EOF (f))
END.
