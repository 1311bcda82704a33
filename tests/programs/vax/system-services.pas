(* FLAGS: services.c *)
{ Declarations and calls in the style of the system's own environment. }
PROGRAM Services (OUTPUT);
TYPE $ubyte = [BYTE] 0..255;
VAR w : [WORD] 0..65535 := 0; fixed : PACKED ARRAY [1..3] OF CHAR := 'abc';
    s : VARYING [9] OF CHAR := 'text'; u : UNSIGNED := 7;
[ASYNCHRONOUS, EXTERNAL (SYS$QIOW)] FUNCTION $QIOW (%IMMED efn : UNSIGNED := %IMMED 0;
   %IMMED [UNBOUND, ASYNCHRONOUS] PROCEDURE astadr := %IMMED 0;
   %REF p1 : [UNSAFE] ARRAY [$l..$u : INTEGER] OF $ubyte := %IMMED 0;
   %IMMED p2 : INTEGER := %IMMED 0) : INTEGER; EXTERNAL;
PROCEDURE LIB$SIGNAL (%IMMED codes : [LIST, UNSAFE] INTEGER); EXTERNAL;
PROCEDURE LIB$WAIT (seconds : REAL); EXTERNAL;
PROCEDURE LIB$GET_INPUT (VAR s : VARYING [n] OF CHAR); EXTERNAL;
PROCEDURE Say (words : [LIST] VARYING [n] OF CHAR);
   VAR i : INTEGER;
   BEGIN
   s := '';
   FOR i := 1 TO ARGUMENT_LIST_LENGTH (words) DO WRITE (ARGUMENT (words, i), '|');
   WRITELN
   END;
BEGIN
$QIOW (p1 := w, p2 := 2); $QIOW (, , fixed, 2); $QIOW (p1 := s.BODY, p2 := 1);
IF $QIOW <> 0 THEN HALT;
WRITELN (w:1, fixed:4, s:5, $QIOW (p1 := 'literal', p2 := 1):4);
LIB$SIGNAL (1, u, 'A', %IMMED 2); LIB$WAIT (%REF 1.5);
LIB$GET_INPUT (%DESCR s);
Say (s, 'c', fixed, s + s)
END.
