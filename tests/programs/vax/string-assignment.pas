PROGRAM String_Assignment (OUTPUT);
VAR fixed : PACKED ARRAY [1..6] OF CHAR; short : PACKED ARRAY [1..3] OF CHAR;
    s : VARYING [6] OF CHAR; c : CHAR;
BEGIN
fixed := 'ab'; s := fixed; WRITELN ('[', s, ']');
c := 'c'; s := c; fixed := s; WRITELN ('[', s, '][', fixed, ']');
short := 'xyz'; fixed := short; WRITE ('[', fixed, ']');
fixed := c; WRITE ('[', fixed, ']');
fixed := ''; WRITELN ('[', fixed, ']')
END.
