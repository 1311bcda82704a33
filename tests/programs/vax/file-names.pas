PROGRAM names (OUTPUT);
VAR f : TEXT;
PROCEDURE show (name, usual : VARYING [n] OF CHAR);
   VAR line : VARYING [20] OF CHAR;
   BEGIN
   OPEN (f, name, READONLY, DEFAULT := usual); RESET (f); READLN (f, line); CLOSE (f);
   OPEN (f, 'SYS$OUTPUT'); REWRITE (f); WRITE (line, ' '); WRITELN (f, name); CLOSE (f)
   END;
BEGIN
show ('DATA:ONE.TXT;3', '');
show ('WHOLE', '');
show ('CHAIN:[SUB]TWO', '.TXT');
show ('one', 'DATA:OTHER.TXT');
show ('[.Folder.sub.-]one.txt', '');
show ('SYS$INPUT:', '');
OPEN (f, 'NL:'); REWRITE (f); WRITELN (f, 'lost'); CLOSE (f);
OPEN (f, 'SYS$ERROR'); REWRITE (f); WRITELN (f, 'warning')
END.
