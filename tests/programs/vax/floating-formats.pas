PROGRAM Formats (OUTPUT);
TYPE
   words = ARRAY [1..4] OF UNSIGNED;
VAR
   x : REAL; d : DOUBLE; q : QUADRUPLE;
BEGIN
x := -2; d := 1.5D0; q := -0.375Q0;
WRITELN (HEX (x), HEX (d), HEX (q));
x::UNSIGNED := %X'3F400000'; q::words[4] := %X'40004000';
WRITELN (x:4:2, q:5:2)
END.
