PROGRAM Leaving (INPUT, OUTPUT);
LABEL 1, 2;
VAR f : TEXT; i, how : INTEGER; s : VARYING [9] OF CHAR;
FUNCTION Leave : INTEGER;
   BEGIN Leave := 0; GOTO 1 END;
FUNCTION Stay : INTEGER;
   LABEL 3;
   FUNCTION Inner : INTEGER; BEGIN Inner := 0; GOTO 3 END;
   BEGIN WRITEV (s, Inner, ERROR := CONTINUE); 3: Stay := 0 END;
[ASYNCHRONOUS] FUNCTION Catch : BOOLEAN;
   BEGIN Catch := FALSE; GOTO 2 END;
PROCEDURE Divide (n : INTEGER);
   BEGIN ESTABLISH (Catch); WRITE (f, 1 DIV n, ERROR := CONTINUE) END;
BEGIN
READ (how); REWRITE (f); i := 0;
(* A GOTO that stays within one of the items does not end the statement. *)
WRITE (f, Stay, 1:-how, ERROR := CONTINUE);
IF STATUS (f) = 53 THEN WRITELN ('BEFORE');
1: i := i + 1;
IF how = 1 THEN IF i < 300 THEN WRITELN (f, Leave, ERROR := CONTINUE)
ELSE READ (f, i); (* STOPS 1: not open for reading *)
Divide (0);
2: READ (f, i) (* STOPS 2: not open for reading *)
END.
