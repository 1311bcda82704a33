PROGRAM Sizes (OUTPUT);
TYPE
   odd_one = [ALIGNED (2)] PACKED ARRAY [1..5] OF CHAR;
   shape = RECORD
           CASE kind : CHAR OF
              'a' : (n : INTEGER);
              'b' : (q : QUADRUPLE);
              OTHERWISE (c : CHAR)
           END;
   name = VARYING [7] OF CHAR;
VAR
   w : [WORD] 0..9; s : name; grid : ARRAY [1..2, 1..3] OF DOUBLE;
PROCEDURE show (VAR a : ARRAY [l..h : INTEGER; m..n : INTEGER] OF DOUBLE;
                VAR v : VARYING [most] OF CHAR);
   BEGIN WRITELN (SIZE (a):3, SIZE (v):2) END;
BEGIN
WRITE (SIZE (odd_one):1, NEXT (odd_one):2, SIZE (shape):3, SIZE (shape, 'a'):2,
       SIZE (shape, 'z'):2, SIZE (w):2, SIZE (name):2);
show (grid, s)
END.
