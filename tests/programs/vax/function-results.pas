PROGRAM Results (OUTPUT);
TYPE row = ARRAY [1..3] OF INTEGER; point = RECORD x, y : INTEGER END;
     letters = SET OF CHAR; line = VARYING [20] OF CHAR; code = PACKED ARRAY [1..3] OF CHAR;
VAR r : row; p : point;
FUNCTION Multiples (n : INTEGER) : row;
   VAR r : row; i : INTEGER;
   BEGIN FOR i := 1 TO 3 DO r[i] := i * n; Multiples := r END;
FUNCTION Flipped (p : point) : point;
   VAR q : point;
   BEGIN q.x := p.y; q.y := p.x; Flipped := q END;
FUNCTION Up_To (c : CHAR) : letters; BEGIN Up_To := ['a'..c] END;
FUNCTION Reversed (s : line) : line;
   BEGIN
   IF s = '' THEN Reversed := '' ELSE Reversed := Reversed (SUBSTR (s, 2, LENGTH (s) - 1)) + s[1]
   END;
FUNCTION Short : code; BEGIN Short := 'ab' END;
BEGIN
r := Multiples (4); p := Flipped (point (1, 2)); p := Flipped (Flipped (p));
WRITELN (r[3]:1, p.x:2, p.y:2, CARD (Up_To ('e') - Up_To ('b')):2, Reversed ('stressed'):9, Short:4, '|')
END.
