PROGRAM Constants (OUTPUT);
CONST almost_pi = 22.0 / 7.0; product = 8 * 9; largest = MAX (3, 2, 4);
      lie = product < largest; name = 'Jan' + 'uary'; letter = CHR (ORD ('A') + largest);
      whole = TRUNC (almost_pi) + ROUND (2.5) + ABS (-1); root = SQRT (16.0);
      mask = UOR (UAND (12, 10), 1); bits = 2 ** 10 REM 1000; short = SUBSTR (name, 1, 3);
      place = INDEX (name, 'u') + LENGTH (name); both = [1..3] + [7]; is_in = 7 IN both;
      wider = DBLE (1) / 4; same = name = 'January'; rounded = UROUND (2.6) + UTRUNC (1.5);
VAR a : ARRAY [1..whole + place] OF CHAR; b : ARRAY [1..CARD (both)] OF CHAR;
    c : ARRAY [1..TRUNC (root)] OF CHAR;
BEGIN
WRITELN (almost_pi:5:3, product:3, largest:2, lie, name:8, letter:2, root:4:1, mask:2, bits:3);
WRITELN (short, SIZE (a):3, SIZE (b):2, SIZE (c):2, is_in, wider:5:2, same, rounded:2);
CASE 73 OF product + 1 : WRITELN ('found') END
END.
