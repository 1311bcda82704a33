PROGRAM Variants (OUTPUT);
TYPE token = RECORD
        CASE kind : CHAR OF
           '0'..'9' : (number : INTEGER);
           'a'..'z', '_' : (name : VARYING [5] OF CHAR)
           OTHERWISE (mark : CHAR);
        END;
VAR p : ^token; t : token;
BEGIN
NEW (p, '5'); p^.kind := '5'; p^.number := 55; WRITE (p^.number:1); DISPOSE (p, '5');
NEW (p, '+'); p^.kind := '+'; p^.mark := '!'; WRITE (p^.mark:2); DISPOSE (p, '+');
t.kind := 'q'; t.name := 'queue'; WRITELN (t.name:6)
END.
