PROGRAM packing (output);
VAR five : PACKED ARRAY [1..3] OF 0..31;
    six : PACKED ARRAY [1..3] OF 0..32;
    nine : PACKED ARRAY [1..3] OF 400..401;
    outer : PACKED ARRAY [1..10] OF ARRAY [1..4] OF boolean;
    apart : PACKED RECORD srf : 0..32; b : boolean; pf : ^integer; cf : char END;
    close : PACKED RECORD srf : 0..32; b : boolean; cf : char; pf : ^integer END;
    u : PACKED RECORD CASE integer OF
          1 : (a : -3..0; b : 0..1023; c : 0..15);
          2 : (fives : PACKED ARRAY [1..6] OF 0..31);
          3 : (first, second : -32768..32767)
        END;
BEGIN
  writeln(sizeof(five):2, sizeof(six):2, sizeof(nine):2, sizeof(outer):3, sizeof(apart):2,
          sizeof(close):2);
  u.a := -1; u.b := 1; u.c := 1; writeln(u.first:5, u.second:5);
  u.first := 2; u.second := 2048; writeln(u.fives[3]:1, u.fives[4]:2, u.a:2)
END.
