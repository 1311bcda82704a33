[IDENT ('V1.0'), CHECK (BOUNDS)] PROGRAM Lists (OUTPUT);
TYPE small = [BYTE] 0..255;
     row = ARRAY [[UNSAFE] 1..2] OF [VOLATILE] small;
     link = ^[VOLATILE] node;
     node = RECORD
        n : [ALIGNED (2), VOLATILE] INTEGER;
        CASE tag : [BYTE] BOOLEAN OF TRUE, FALSE : ()
        END;
     marks = SET OF [UNSAFE] CHAR;
     line = VARYING [5] OF [VOLATILE] CHAR;
     log = FILE OF [LONG] INTEGER;
VAR r : [STATIC, VOLATILE] row := (1, 2); p : link; m : marks := ['a']; s : line := 'line';
[LOCAL, OPTIMIZE] FUNCTION Last (VAR a : [READONLY] ARRAY [l..h : [UNSAFE] INTEGER] OF [VOLATILE] small)
   : [LONG] INTEGER;
   BEGIN Last := a[h] END;
BEGIN
NEW (p); p^.n := Last (r);
WRITELN (p^.n:1, CARD (m):2, s:5)
END.
