PROGRAM Members (OUTPUT);
VAR s : VARYING [9] OF CHAR := '  ab12'; digits : SET OF '0'..'9' := ['0'..'9']; c : CHAR := 'b';
BEGIN
WRITELN (FIND_MEMBER (s, digits):1, FIND_MEMBER (s, [c]):2, FIND_MEMBER (s, []):2,
         FIND_MEMBER ('', digits):2, FIND_MEMBER (s + ''(200), [CHR (200)]):2);
WRITELN (FIND_NONMEMBER (s, [' ']):1, FIND_NONMEMBER ('42', digits):2, FIND_NONMEMBER (s, []):2)
END.
