PROGRAM Labels (OUTPUT);
LABEL 0, 2147483647, again, done;
VAR n : INTEGER;
PROCEDURE Leave; BEGIN GOTO done END;
PROCEDURE By_Constant;
   CONST finish = 99;
   LABEL finish;
   BEGIN GOTO finish; WRITE ('skipped'); finish: WRITE ('c') END;
BEGIN
n := 0;
again: n := n + 1;
IF n < 3 THEN GOTO again;
GOTO 2147483647;
0: WRITE ('b'); By_Constant; Leave;
2147483647: WRITE ('a'); GOTO 0;
done: WRITELN (n:2)
END.
