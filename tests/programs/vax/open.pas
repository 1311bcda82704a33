PROGRAM opening (OUTPUT);
CONST old = 99;
VAR f : TEXT; line : VARYING [20] OF CHAR; name : PACKED ARRAY [1..12] OF CHAR;
BEGIN
name := 'a.txt';
OPEN (f, name, NEW, 80, SEQUENTIAL, VARIABLE, LIST, SEQUENTIAL, SAVE, NONE, , '', MESSAGE);
REWRITE (f); WRITELN (f, 'first');
OPEN (f, name, , , , , , , , , , , CONTINUE); WRITELN (STATUS (f):1);
CLOSE (f);
OPEN (HISTORY := old, FILE_NAME := 'a' + '.txt', FILE_VARIABLE := f);
RESET (f); READLN (f, line); WRITELN (line, old:3); CLOSE (f);
OPEN (f, '.', OLD, ERROR := CONTINUE); WRITELN (STATUS (f):1);
OPEN (OUTPUT, 'listing', NEW); WRITELN ('elsewhere'); CLOSE (OUTPUT); WRITELN ('back')
END.
