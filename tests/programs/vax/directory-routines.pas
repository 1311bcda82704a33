PROGRAM names (OUTPUT);
VAR f : TEXT; outcome : INTEGER;
BEGIN
CREATE_DIRECTORY ('[.top.inner]');
CREATE_DIRECTORY ('top', outcome); WRITELN (ODD (outcome));
OPEN (f, 'top/a.txt', NEW); REWRITE (f); WRITELN (f, 'moved'); CLOSE (f);
RENAME_FILE ('[.TOP]A.TXT;1', 'top/inner/b.txt');
DELETE_FILE ('doomed', outcome); WRITELN (outcome);
DELETE_FILE ('doomed', outcome); WRITELN (outcome);
RENAME_FILE ('doomed', 'x', outcome); WRITELN (ODD (outcome));
DELETE_FILE ('doomed')
END.
