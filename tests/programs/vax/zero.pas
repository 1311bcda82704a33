PROGRAM Zeros (OUTPUT);
TYPE item = RECORD n : INTEGER; x : REAL; s : VARYING [4] OF CHAR; next : ^item;
                   marks : SET OF CHAR END;
     list = ARRAY [1..3] OF item;
VAR a : item := ZERO; b : item := (1, 2.0, 'b', ZERO, ['b']); l : list; c : CHAR;
    fixed : PACKED ARRAY [1..2] OF CHAR; wide : SET OF CHAR := ['a'];
BEGIN
WRITELN (a.n:1, a.x:4:1, LENGTH (a.s):2, a.next = NIL, a.marks = []);
l[2] := b; l[3] := b; l[2] := ZERO;
WRITE (l[2].n:1, l[3].n:2);
l := ZERO; c := ZERO; fixed := ZERO; b.s := ZERO; wide := ZERO;
WRITELN (l[3].n:2, ORD (c):2, ORD (fixed[2]):2, LENGTH (b.s):2, CARD (wide):2)
END.
