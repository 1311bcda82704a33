PROGRAM Casts (OUTPUT);
TYPE
   ubyte = [BYTE] 0..255;
   sbyte = [BYTE] -128..127;
   hue = (red, green, blue);
   code = PACKED ARRAY [1..4] OF CHAR;
   bytes = PACKED ARRAY [1..4] OF ubyte;
   halves = PACKED RECORD low, high : 0..65535 END;
   flags = PACKED SET OF 0..31;
   link = ^INTEGER;
VAR
   n, calls : INTEGER; u : UNSIGNED; b : sbyte; name : code; p : link;
   row : ARRAY [1..2] OF INTEGER;
FUNCTION next : INTEGER;
   BEGIN calls := calls + 1; next := calls END;
PROCEDURE swap (VAR h : halves);
   VAR kept : INTEGER;
   BEGIN kept := h.low; h.low := h.high; h.high := kept END;
PROCEDURE bump (VAR k : UNSIGNED);
   BEGIN k := k + 1 END;
BEGIN
n := -1; b := -2;
WRITELN (n::UNSIGNED:10, n::ubyte:4, b::ubyte:4, b::INTEGER:4, (n + 67)::CHAR:2, (2)::hue:5,
         (n - 1)::BOOLEAN:6);
n := 5; n::CHAR := 'A'; u := 4294967295; u::INTEGER := u::INTEGER - 1;
WRITELN (n:2, u:11);
name := 'ABCD'; n := name::INTEGER; name::bytes[2] := 90;
WRITELN (HEX (n, 8), ' ', name, ' ', n::code, n::code[4]:2, ('WXYZ')::halves.low:6);
n := 1; swap (n::halves); bump (n::UNSIGNED);
WRITELN (n:5, 16 IN n::flags:6, ([1, 3])::INTEGER:3);
n::flags := [0, 4];
WITH n::halves DO BEGIN high := 1; n := n + 1; low := low * 2 END;
calls := 0; row[1] := 0; row[2] := 0;
row[next]::halves.high := 2;
WRITELN (n:5, row[1]:7, calls:2);
NEW (p); p^ := 8; n := p::INTEGER; p := NIL; p := n::link;
WRITELN (p^:1)
END.
