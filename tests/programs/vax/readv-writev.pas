PROGRAM conversions (OUTPUT);
VAR s : VARYING [20] OF CHAR; word : VARYING [3] OF CHAR; a, b : INTEGER; x : DOUBLE;
PROCEDURE label_it (VAR any : VARYING [n] OF CHAR);
   BEGIN WRITEV (any, '<', any, '>') END;
BEGIN
READV (' 1 -2 .5D1abcdef', a, b, x, word);
WRITEV (s, a:1, b:3, x:4:1, word); label_it (s); WRITELN (s);
WRITEV (s, 'x':20); WRITELN (LENGTH (s):1);
READV ('1', a, b)
END.
