PROGRAM layout (output);
TYPE short = -32768..32767;
VAR u : RECORD CASE integer OF
          1 : (n : integer);
          2 : (w : ARRAY [1..4] OF short);
          3 : (c : PACKED ARRAY [1..4] OF char);
          4 : (x : real);
          5 : (l : longreal);
          6 : (p : ^integer);
          7 : (s : SET OF -7..18);
          8 : (t : string[3])
        END;
    kept : short;
BEGIN
  u.c := 'ABCD'; writeln(u.n:10, u.w[1]:6);
  u.x := 1; write(u.w[1]:5); u.l := -0.75L0; writeln(u.w[1]:7, u.x:6:2);
  u.p := NIL; write(u.w[1]:5);
  new(u.p); u.p^ := 5; kept := u.w[1]; u.p := NIL; u.w[1] := kept; writeln(u.p^:2);
  u.s := [-1, 0, 18]; writeln(u.w[1]:1, u.w[2]:7, u.w[3]:5);
  u.t := 'A'; strappend(u.t, 'B'); writeln(u.w[1]:1, u.c[3], u.c[4], u.t:3)
END.
