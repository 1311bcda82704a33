PROGRAM Initial_Values (OUTPUT);
TYPE outing = (dinner, movie); hours = ARRAY [1..5] OF INTEGER;
VAR choice : outing := movie; a, b : INTEGER := 6 * 10; next : ^hours := NIL;
    week : hours := (7, 8, 7, 9, 6); x : DOUBLE := 2; s : VARYING [5] OF CHAR := 'a';
    fixed : PACKED ARRAY [1..3] OF CHAR := 'a';
PROCEDURE Count;
   VAR fresh : INTEGER := 10; kept : [STATIC] INTEGER := 10; own : hours := (REPEAT 1);
   BEGIN
   fresh := fresh + 1; kept := kept + 1; own[2] := own[2] + 1;
   WRITELN (fresh:1, kept:3, own[2]:2)
   END;
BEGIN
WRITELN (ORD (choice):1, a:3, b:3, next = NIL, week[4]:2, x:4:1, s:2, fixed:4, '|');
Count; Count
END.
