PROGRAM Handlers (OUTPUT);
TYPE vector = ARRAY [0..9] OF INTEGER;
VAR which : INTEGER;
[ASYNCHRONOUS] FUNCTION Outermost (VAR signal, mechanism : vector) : INTEGER;
   BEGIN WRITELN ('outermost', HEX (signal[1], 7, 6)); Outermost := 1 END;
[ASYNCHRONOUS] FUNCTION Passing : INTEGER;
   BEGIN WRITE ('passed '); Passing := %X'918' END;
[CHECK (ALL)] PROCEDURE Fail (n : INTEGER);
   VAR a : ARRAY [1..2] OF INTEGER; s : VARYING [2] OF CHAR; p : ^INTEGER; digit : 0..9; f : TEXT;
       few : SET OF 0..9;
   BEGIN
   s := 'ab'; p := NIL;
   ESTABLISH (Passing);
   IF n > 1 THEN REVERT;
   CASE n OF
      1, 2 : a[n + 2] := 0;
      3 : s := s + s;
      4 : s := SUBSTR (s, n, 1);
      5 : s := PAD (s, ' ', n - 4);
      6 : p^ := 0;
      7 : digit := n + 3;
      8 : few := [n + 2];
      9 : n := n MOD (-n);
      10 : n := n * MAXINT;
      11 : n := 1 DIV (n - 11);
      12 : WRITE (n * 1E38);
      13 : HALT;
      14 : OPEN (f, 'absent.txt', HISTORY := OLD);
      15 : READV (s, n);
   END;
   WRITELN (a[1], digit, CARD (few), n)
   END;
PROCEDURE Try (n : INTEGER);
   LABEL 1;
   VAR condition : INTEGER;
   [ASYNCHRONOUS] FUNCTION Catch (VAR signal, mechanism : vector) : BOOLEAN;
      BEGIN condition := signal[1]; Catch := FALSE; GOTO 1 END;
   BEGIN
   ESTABLISH (Catch);
   Fail (n);
   1: WRITELN (n:1, HEX (condition, 7, 6));
   IF n = 16 THEN BEGIN n := 11; Fail (2) END
   END;
BEGIN
ESTABLISH (Outermost);
FOR which := 1 TO 16 DO Try (which);
Fail (1)
END.
