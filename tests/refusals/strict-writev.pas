(* FLAGS: --dialect=vax *)
PROGRAM itself;
VAR s : VARYING [9] OF CHAR;
BEGIN
s := 'a';
WRITEV (s, s) (* ERROR: into itself *)
END.
