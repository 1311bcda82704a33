PROGRAM String_Constants (OUTPUT);
CONST bell = ''(7); space = 32; two = 'a'(space, space + 1)'b'(ORD ('c'));
VAR c : CHAR; s : VARYING [9] OF CHAR;
BEGIN
c := bell;
s := '';
WRITELN (ORD (c):1, LENGTH (s):2, LENGTH (two):2, two:6, '''':2);
s := ''(0)'1'(255);
WRITELN (LENGTH (s):1, ORD (s[1]):2, s[2]:2, ORD (s[3]):4);
CASE c OF ''(7) : WRITELN ('one' (10) 'two') END
END.
