PROGRAM Errors (INPUT, OUTPUT);
TYPE link = ^INTEGER;
VAR n : INTEGER; p : link;
BEGIN
READ (n); WRITELN ('BEFORE');
CASE n OF
   1 : WRITELN (HEX (n, -n)); (* STOPS 1: cannot have the length -1 *)
   2 : WRITELN (DEC (n, 4, -n)); (* STOPS 2: negative number of digits *)
   3 : BEGIN p := n::link; p^ := 0 END; (* STOPS 3: was made up *)
END
END.
