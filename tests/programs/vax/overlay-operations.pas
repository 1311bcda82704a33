(* Every kind of statement on components that are kept as bytes *)
PROGRAM Operations (INPUT, OUTPUT);
TYPE
   hue = (red, green, blue);
   name = PACKED ARRAY [1..6] OF CHAR;
   line = VARYING [10] OF CHAR;
   letters = SET OF CHAR;
   inner = RECORD h : hue; CASE b : BOOLEAN OF TRUE : (x : DOUBLE); FALSE : (c : CHAR) END;
   grid = ARRAY [1..2, 1..2] OF INTEGER;
   bits = PACKED ARRAY [1..16] OF BOOLEAN;
   cell = RECORD CASE INTEGER OF
          1 : (raw : ARRAY [0..99] OF [BYTE] 0..255);
          2 : (n : INTEGER; u : UNSIGNED; r : REAL; t : name; s : line; l : letters;
               few : SET OF hue; i : inner; g : grid; p : ^INTEGER; m : bits)
          END;
VAR
   v, w : cell; loose : ARRAY [1..6] OF CHAR; f : FILE OF inner; k : INTEGER; i : inner;
FUNCTION made (c : CHAR) : inner;
   BEGIN made := inner (blue, FALSE, 'q'); IF c <> 'q' THEN made := i END;
PROCEDURE grow (VAR s : VARYING [most] OF CHAR);
   BEGIN s := s + DEC (most, 2, 2) END;
FUNCTION total (g : ARRAY [a..b : INTEGER; c..d : INTEGER] OF INTEGER) : INTEGER;
   BEGIN total := g[a, c] + g[b, d] END;
PROCEDURE clear (VAR g : ARRAY [a..b : INTEGER; c..d : INTEGER] OF INTEGER);
   BEGIN g[b, d] := 0 END;
BEGIN
v := ZERO;
READLN (v.n, v.u, v.r, v.i.h); READLN (v.t); READLN (v.s); READLN (v.g[1, 1]:HEX);
WRITELN (v.raw[0]:1, v.u + 1:11, v.r * 2:4:1, v.i.h:6, v.t, v.s, v.g[1, 1]:4);
v.t := 'ab'; v.s := v.s + '!'; v.s[1] := 'X'; grow (v.s);
WRITELN (v.t, '|', v.s, LENGTH (v.s):2, v.t < 'b':6, v.s = v.t:6, INDEX (v.s, '!'):2);
WRITEV (v.s, v.n:3); READV (v.s, v.g[2, 2]); v.t := v.s;
WRITELN (v.t, total (v.g):4, SUBSTR (v.t, 3, 1));
clear (v.g); v.l := ['a'..'c']; v.l := v.l + ['z'] - ['b']; v.few := [green];
v.few := v.few + [blue];
WRITELN (total (v.g):3, CARD (v.l):2, 'z' IN v.l:5, v.few = [green, blue]:5, v.l >= ['b']:6);
v.i := made ('q'); REWRITE (f); WRITE (f, v.i); RESET (f); READ (f, w.i);
CASE w.i.h OF blue : WRITE (w.i.c); OTHERWISE WRITE ('?') END;
UNPACK (v.t, loose, 1); loose[1] := '<'; PACK (loose, 1, v.t);
NEW (v.p); v.p^ := 3; k := 0;
WHILE v.p^ > v.raw[99] DO BEGIN v.raw[99] := SUCC (v.raw[99]); k := k + 1 END;
DISPOSE (v.p); v.p := NIL; v.m[9] := TRUE; v.g := ZERO;
WRITELN (v.t, k:2, FIND_FIRST_BIT_SET (v.m):2, SET_INTERLOCKED (v.m[1]):6, v.m[1]:5, total (v.g):2)
END.
