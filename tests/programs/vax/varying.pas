PROGRAM Varying_Strings (OUTPUT);
TYPE line = VARYING [8] OF CHAR;
VAR s : line; widest : VARYING [65535] OF CHAR; p : ^line;
    r : RECORD names : ARRAY [1..2] OF line END;
BEGIN
s := 'Bach';
s.BODY[5] := 's'; s.LENGTH := s.LENGTH + 1; s[1] := 'b';
WRITELN (s, s.LENGTH:2);
s.BODY := 'Wolfgang'; s.LENGTH := 4;
WRITELN (s, s.BODY:9);
WITH s DO BEGIN LENGTH := 2; BODY[2] := 'e' END;
NEW (p); p^ := s; r.names[2] := p^ + p^; r.names[1] := r.names[2];
widest := PAD ('', '*', 65535);
WRITELN (r.names[1], r.names[1, 3]:2, p^.LENGTH:2, widest.LENGTH:6, widest[65535]:2)
END.
