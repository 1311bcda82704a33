PROGRAM Subranges (OUTPUT);
CONST n = 4;
TYPE season = (spring, summer, fall, winter);
     warm = spring..PRED (winter);
     cells = -n * 2..SQR (n) - 1;
     bracketed = (n - 1) * 2..(n + 1) * 2;
     letters = CHR (ORD ('a') + 1)..'d';
VAR w : warm; a : ARRAY [cells] OF CHAR; b : ARRAY [bracketed] OF CHAR;
    l : ARRAY [letters] OF CHAR;
BEGIN
w := fall;
WRITELN (ORD (w):1, SIZE (a):3, SIZE (b):2, SIZE (l):2)
END.
