(* FLAGS: --charset=display64 *)
PROGRAM SIXTY4(OUTPUT);
VAR C: CHAR;
BEGIN C := ':'; WRITELN(ORD(C):1, ORD('%'):3, CHR(0):2, CHR(51), SUCC(C), C < 'A':5, 'A:' < 'AA':5) END.
