PROGRAM Sets (OUTPUT);
TYPE codes = SET OF 0..255; middle = SET OF 35..115;
CONST vowels = ['a', 'e', 'i', 'o', 'u']; some = middle [39, 67, 110..115];
VAR c : codes := [0, 255]; i : INTEGER; wide : SET OF INTEGER;
BEGIN
i := 200;
c := c + codes [i..i + 2] + some;
wide := [1, 255];
WRITELN (CARD (c):1, 201 IN c, 'e' IN vowels, c >= some, codes [] = [], 255 IN wide)
END.
