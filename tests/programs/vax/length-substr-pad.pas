PROGRAM Parts (OUTPUT);
VAR s : VARYING [9] OF CHAR := 'abcdef'; fixed : PACKED ARRAY [1..4] OF CHAR := 'xy'; n : INTEGER := 8;
BEGIN
WRITELN (LENGTH (s):1, LENGTH (fixed):2, LENGTH (s + fixed):3, LENGTH ('q'):2, LENGTH (''):2);
WRITELN (SUBSTR (s, 2, 3), '|', SUBSTR (s, 7, 0), '|', SUBSTR (fixed, 2, 2), '|');
WRITELN (PAD (s, '.', n), '|', PAD (s, '.', 6), '|', PAD (fixed, '*', 5), '|', PAD ('', '-', n - 5));
s := SUBSTR (s, 3, 4); s := PAD (SUBSTR (s, 2, 2), s[1], 4);
WRITELN (s)
END.
