(* A literal with small letters needs ASCII, and then input is left as it is. *)
PROGRAM MIXED(INPUT, OUTPUT);
VAR C: CHAR; S: SET OF CHAR;
BEGIN READ(C); S := ['a'..'z']; WRITELN('Code', ORD('A'):3, C:2, C IN S:5, '0' < 'A':5, CARD(S):3) END.
