PROGRAM Add (OUTPUT);
VAR v : [WORD, ALIGNED (1)] -32768..32767 := 1; sign : INTEGER;
BEGIN
sign := ADD_INTERLOCKED (4, v); WRITE (sign:1, v:2);
sign := ADD_INTERLOCKED (-5, v); WRITE (sign:2, v:2);
sign := ADD_INTERLOCKED (-9, v); WRITE (sign:3, v:3);
v := 32767;
sign := ADD_INTERLOCKED (1, v); WRITELN (sign:3, v:7)
END.
