PROGRAM Unpacking (OUTPUT);
VAR tight : PACKED ARRAY [1..3] OF CHAR := 'abc'; loose : ARRAY [1..5] OF CHAR := (REPEAT '.');
    i : INTEGER;
BEGIN
UNPACK (tight, loose, 3);
UNPACK (tight, 1, loose);
FOR i := 1 TO 5 DO WRITE (loose[i]);
PACK (loose, 3, tight);
WRITELN (tight:4)
END.
