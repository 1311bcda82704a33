PROGRAM finding (OUTPUT);
TYPE item = RECORD
            id : [KEY (0)] INTEGER;
            name : [KEY (1)] PACKED ARRAY [1..4] OF CHAR;
            grade : [KEY (2)] CHAR
            END;
VAR f : FILE OF item; key : INTEGER; wanted : VARYING [9] OF CHAR;
PROCEDURE show; BEGIN IF UFB (f) THEN WRITE ('  -') ELSE WRITE (f^.id:3) END;
BEGIN
OPEN (f, ORGANIZATION := INDEXED, ACCESS_METHOD := KEYED);
WRITE (f, item (3, 'abc ', 'x'), item (-5, 'ab  ', 'y'), item (9, 'b   ', 'x'));
FINDK (f, 0, -5); show; FINDK (f, 0, 4); show; FINDK (f, 0, 3, NXT); show;
FINDK (f, 0, 3, NXTEQL); show; FINDK (f, 0, 9, NXT); show; WRITELN;
FINDK (f, 1, 'ab', EQL); show; FINDK (f, 1, 'a'); show; FINDK (f, 1, 'b'); show;
key := 1; wanted := 'ab'; FINDK (f, key, wanted, NXT); show;
FINDK (f, 2, 'x'); show; GET (f); show; GET (f); show; WRITELN;
FINDK (f, 7, 1, ERROR := CONTINUE); WRITE (STATUS (f):3);
FINDK (f, key, 1, ERROR := CONTINUE); WRITELN (STATUS (f):3)
END.
