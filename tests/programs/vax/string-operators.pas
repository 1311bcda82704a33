PROGRAM String_Operators (OUTPUT);
VAR s, t : VARYING [20] OF CHAR; fixed : PACKED ARRAY [1..3] OF CHAR; c : CHAR;
BEGIN
s := 'ab'; fixed := 'cde'; c := 'f';
t := s + fixed + c + 'g'; WRITELN (t);
s := c + s + s; WRITELN (s, c + c:3);
t := 'fabac';
WRITELN (s < t, s <= t, s = t, s <> t, s >= t, s > t);
WRITELN ('Z' + c < 'a' + c, fixed = 'c' + 'de', s > 'fab', s + ''(200) > s + 'z')
END.
