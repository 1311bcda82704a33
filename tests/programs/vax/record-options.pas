PROGRAM records (OUTPUT);
VAR f : TEXT; i : INTEGER;
BEGIN
OPEN (f, 'narrow', NEW, RECORD_LENGTH := 5, RECORD_TYPE := STREAM_CR, CARRIAGE_CONTROL := FORTRAN);
REWRITE (f); WRITELN (f, '1abcd');
WRITELN (f, '0abc', 'de', 'f', ERROR := CONTINUE); WRITELN (STATUS (f):1); CLOSE (f);
OPEN (f, 'wide', NEW, 500); REWRITE (f); WRITELN (f, 'x':500); CLOSE (f);
OPEN (f, 'usual', NEW); REWRITE (f);
FOR i := 1 TO 2000 DO WRITELN (f, i:100, 'x':33);
FOR i := 1 TO 134 DO WRITE (f, 'y')
END.
