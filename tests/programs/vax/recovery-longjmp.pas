(* FLAGS: guard.c *)
PROGRAM Guarded (OUTPUT);
VAR n : INTEGER;
PROCEDURE Guard (%IMMED [UNBOUND] PROCEDURE action); EXTERNAL;
[ASYNCHRONOUS] FUNCTION Note : BOOLEAN;
   BEGIN WRITELN ('handler'); Note := FALSE END;
[UNBOUND] PROCEDURE Divide;
   VAR n : INTEGER;
   BEGIN n := 0; ESTABLISH (Note); WRITE ('a', ERROR := CONTINUE); WRITELN (1 DIV n, ERROR := CONTINUE) END;
BEGIN
Guard (Divide);
(* Neither the statement nor the handler that C has left is still in force. *)
n := -1; WRITELN (n:n); WRITELN ('not stopped')
END.
