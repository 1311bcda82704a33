PROGRAM reading (INPUT, OUTPUT);
TYPE color = (red, rose, green);
VAR c, d : color; b : BOOLEAN; u : UNSIGNED; i : INTEGER; ch : CHAR; x : REAL; q : QUADRUPLE;
    s : VARYING [4] OF CHAR; p : PACKED ARRAY [1..4] OF CHAR; bits : SET OF 0..7;
BEGIN
READLN (c, d, b, u); WRITELN (c, d, b, u:11);
READLN (i:HEX, ch:OCT, bits:BIN, c:BIN, p:HEX); WRITELN (i:1, ch:2, CARD (bits):2, 2 IN bits, c, p:5);
READLN (x, q); WRITELN (x:4:1, q:7:3);
READLN (s, p); WRITELN ('[', s, '][', p, ']')
END.
