PROGRAM sizes (output);
TYPE rec = RECORD f1 : integer; CASE boolean OF true : (v1 : 0..10); false : (v2 : longreal) END;
VAR a : ARRAY [1..10] OF -32768..32767; r : rec; p : ^rec;
BEGIN
  p := NIL;
  writeln(sizeof(a):2, sizeof(a[3]):2, sizeof(r):3, sizeof(r.f1):2, sizeof(r, true):2,
          sizeof(r, false):3, sizeof(p^, true):2)
END.
