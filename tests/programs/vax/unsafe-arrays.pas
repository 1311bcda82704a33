PROGRAM Unsafe_Arrays (OUTPUT);
TYPE
   ubyte = [BYTE] 0..255;
VAR
   n : INTEGER; pair : ARRAY [1..2] OF [WORD] 0..65535;
   entry : RECORD c : CHAR; n : INTEGER END;
PROCEDURE reverse (VAR b : [UNSAFE] PACKED ARRAY [low..high : INTEGER] OF ubyte);
   VAR i, kept : INTEGER;
   BEGIN
   FOR i := low TO high DIV 2 DO
      BEGIN kept := b[i]; b[i] := b[high + 1 - i]; b[high + 1 - i] := kept END;
   WRITE (high:2)
   END;
BEGIN
n := 1; pair[1] := 1; pair[2] := 0; entry.c := CHR (1); entry.n := 65 * 16777216;
reverse (n); reverse (pair); reverse (entry);
WRITELN (n:9, pair[2]:4, entry.c:2, entry.n:9)
END.
