PROGRAM keys (OUTPUT);
TYPE item = RECORD
            id : [KEY (0, DESCENDING, DUPLICATES)] INTEGER;
            code : [KEY (1, NOCHANGES, NODUPLICATES)] 0..255;
            loose : [KEY (2)] BOOLEAN
            END;
     other = RECORD id : [KEY (ASCENDING)] INTEGER; code : 0..255; loose : BOOLEAN END;
     tight = PACKED RECORD flag : 0..255; id : [KEY (0), WORD] -9..9 END;
VAR f : FILE OF item; g : FILE OF other; h : FILE OF tight;
BEGIN
OPEN (f, 'items', NEW, ORGANIZATION := INDEXED, ACCESS_METHOD := KEYED);
WRITE (f, item (1, 10, TRUE), item (2, 20, TRUE), item (1, 30, TRUE));
WRITE (f, item (3, 30, TRUE), ERROR := CONTINUE); WRITE (STATUS (f):3);
RESET (f); f^.loose := FALSE; UPDATE (f);
RESET (f); f^.code := 21; UPDATE (f, ERROR := CONTINUE); WRITE (STATUS (f):3);
RESET (f); WHILE NOT EOF (f) DO BEGIN WRITE (f^.code:3, ORD (f^.loose):2); GET (f) END;
CLOSE (f);
OPEN (g, 'items', OLD, ERROR := CONTINUE); WRITELN (STATUS (g):3);
OPEN (h, ORGANIZATION := INDEXED, ACCESS_METHOD := KEYED);
WRITE (h, tight (1, 5), tight (2, -5)); RESET (h); WRITELN (h^.id:1)
END.
