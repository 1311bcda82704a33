PROGRAM files (OUTPUT, Kept);
VAR Kept, scratch : TEXT; n : INTEGER;
BEGIN
RESET (scratch, ERROR := CONTINUE); WRITE (STATUS (scratch):4);
REWRITE (scratch); WRITELN (scratch, 5); RESET (scratch); READ (scratch, n); CLOSE (scratch);
RESET (scratch, ERROR := CONTINUE); WRITE (STATUS (scratch):4);
OPEN (scratch, HISTORY := OLD, ERROR := CONTINUE); WRITELN (STATUS (scratch):4);
REWRITE (Kept); WRITELN (Kept, n:1); CLOSE (Kept);
OPEN (Kept, HISTORY := OLD); EXTEND (Kept); WRITELN (Kept, 'more')
END.
