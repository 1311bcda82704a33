PROGRAM Integers (OUTPUT);
TYPE high = 4294967290..4294967295;
VAR u, v : UNSIGNED; i, n : INTEGER; h : high; count : ARRAY [high] OF INTEGER;
BEGIN
u := 4000000000; i := 5;
WRITELN (MAXINT:1, -MAXINT:12, u + i:11, u DIV i:10, u MOD 7:2, u REM 7:2, u > i, u / 2:13:1);
n := 0;
FOR h := 4294967290 TO 4294967295 DO BEGIN n := n + 1; count[h] := n END;
FOR v := 2 DOWNTO 0 DO n := n + 1;
v := 0; v := v - 1;
WRITELN (n:1, count[v]:2, v:11, PRED (v):11, SUCC (u):11);
CASE u OF 0..MAXINT : WRITELN ('small'); 4000000000 : WRITELN ('large') END
END.
