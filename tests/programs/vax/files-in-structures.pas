PROGRAM structures (OUTPUT);
TYPE item = RECORD id : [KEY (0)] INTEGER END;
     holder = RECORD items : FILE OF item; notes : ARRAY [1..2] OF TEXT END;
VAR p : ^holder; calls, n : INTEGER;
FUNCTION second : INTEGER;
   BEGIN calls := calls + 1; second := 2 END;
BEGIN
calls := 0; NEW (p);
WITH p^ DO OPEN (items, 'items', NEW, ORGANIZATION := INDEXED, ACCESS_METHOD := KEYED);
WRITE (p^.items, item (2), item (1));
OPEN (p^.notes[second], 'notes', NEW, ERROR := CONTINUE); REWRITE (p^.notes[2]);
WRITELN (p^.notes[second], 42, ERROR := CONTINUE);
DISPOSE (p); NEW (p);
OPEN (p^.items, 'items', OLD, ACCESS_METHOD := KEYED); FINDK (p^.items, 0, 1, NXT);
OPEN (p^.notes[1], 'notes', OLD); RESET (p^.notes[1]); READ (p^.notes[1], n);
WRITELN (p^.items^.id:1, n:3, calls:2)
END.
