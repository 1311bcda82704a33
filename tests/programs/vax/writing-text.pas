PROGRAM writing (OUTPUT);
VAR c : (Red, green); s : VARYING [9] OF CHAR; q : QUADRUPLE;
BEGIN
c := red; s := 'text'; q := -1234.5Q0;
WRITELN (4000000000:1, c:4, c:2, s:5, s:2, '|', s:0, 7:0, 2.5:0:0, TRUE:2);
WRITELN (q:12, q:9:2, q:1:0, 0Q0:11);
PAGE; PAGE (OUTPUT, ERROR := CONTINUE); WRITELN
END.
