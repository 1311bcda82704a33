PROGRAM Conditions (OUTPUT);
TYPE vector = ARRAY [0..9] OF INTEGER; colour = (red, green);
VAR which : INTEGER;
[CHECK (ALL)] PROCEDURE Fail (n : INTEGER);
   VAR f : TEXT; p, q : ^INTEGER; c : colour; s : VARYING [2] OF CHAR;
   BEGIN
   REWRITE (f); WRITELN (f, '9 99999999999'); RESET (f);
   CASE n OF
      1 : BEGIN NEW (p); q := p; DISPOSE (p); n := q^ END;
      2 : WRITELN (HEX (n, 4, -n));
      3 : WRITELN (n:-n);
      4 : WRITELN (f);
      5 : BEGIN READLN (f); READLN (f) END;
      6 : READ (f, c);
      7 : READ (f, n, n);
      8 : READ (f, n:BIN);
      9 : WRITEV (s, n:3);
      10 : READV ('', n);
      11 : WRITELN (SQRT (-n));
   END
   END;
FUNCTION Condition_Of (n : INTEGER) : INTEGER;
   LABEL 1;
   [ASYNCHRONOUS] FUNCTION Catch (VAR signal, mechanism : vector) : BOOLEAN;
      BEGIN Condition_Of := signal[1]; Catch := FALSE; GOTO 1 END;
   BEGIN Condition_Of := 0; ESTABLISH (Catch); Fail (n); 1: END;
[ASYNCHRONOUS] FUNCTION Busy : BOOLEAN;
   BEGIN WRITELN ('busy', HEX (Condition_Of (1), 7, 6)); Busy := FALSE END;
BEGIN
FOR which := 1 TO 11 DO WRITELN (which:1, HEX (Condition_Of (which), 7, 6));
ESTABLISH (Busy);
Fail (11)
END.
