PROGRAM Errors (INPUT, OUTPUT);
VAR n : INTEGER; s : VARYING [4] OF CHAR; fixed : PACKED ARRAY [1..2] OF CHAR; x : REAL;
    long : VARYING [65535] OF CHAR; p : ^INTEGER; d : DOUBLE; u : UNSIGNED;
PROCEDURE Pick (items : [LIST] INTEGER);
   BEGIN n := ARGUMENT (items, n) END; (* STOPS 13: index out of range *)
PROCEDURE Grow (VAR v : VARYING [room] OF CHAR);
   BEGIN v := v + v END; (* STOPS 14: string *)
BEGIN
READ (n); s := 'abc'; p := NIL; x := 1E30; d := 1D300; u := 0;
WRITELN ('BEFORE');
CASE n OF
   1 : s := s + s; (* STOPS 1: string *)
   2 : fixed := s; (* STOPS 2: string *)
   3 : s[n + 1] := 'd'; (* STOPS 3: index out of range *)
   4 : s := SUBSTR (s, 2, n - 1); (* STOPS 4: string *)
   5 : s := PAD (s, ' ', n - 3); (* STOPS 5: 2 *)
   6 : BEGIN long := PAD (s, ' ', 65535); n := LENGTH (long + s) END; (* STOPS 6: 65535 *)
   7 : n := 5 MOD (-n); (* STOPS 7: MOD by zero or a negative number *)
   8 : n := 5 REM (n - 8); (* STOPS 8: division by zero *)
   9 : n := p^; (* STOPS 9: NIL *)
   10 : x := x * x; (* STOPS 10: real overflow *)
   11 : x := SNGL (d); (* STOPS 11: real overflow *)
   12 : x := SQRT (-x); (* STOPS 12: SQRT *)
   13 : Pick (1, 2);
   14 : Grow (s);
   15 : u := 5 DIV u; (* STOPS 15: division by zero *)
   16 : x := (-x) ** 0.5; (* STOPS 16: real overflow *)
END;
WRITELN (n, s, fixed, x, u)
END.
