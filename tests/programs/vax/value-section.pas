PROGRAM Values (OUTPUT);
TYPE school = RECORD
        class : RECORD grade : CHAR; order : INTEGER END;
        passed : BOOLEAN
        END;
VAR a, b, c : school; table : ARRAY [1..3, 'a'..'b'] OF INTEGER; s : VARYING [5] OF CHAR;
VALUE
   a := (('B', 14), TRUE);
   b.class.grade := 'A';
   b.class.order := 1;
   c.class := ('C', 3);
   table[2] := (5, 6);
   table[3, 'b'] := 7;
   s := 'text';
BEGIN
WRITELN (a.class.grade, a.class.order:3, a.passed, b.class.grade:2, b.class.order:2,
         c.class.grade:2, c.class.order:2, table[2, 'b']:2, table[3, 'b']:2, s:5)
END.
