(* FLAGS: --strict *)
PROGRAM Order (OUTPUT);
VAR first : INTEGER;
TYPE pair = ARRAY [1..2] OF INTEGER;
CONST ends = pair (1, 9);
PROCEDURE Early; BEGIN first := ends[2] END;
VAR second : INTEGER;
LABEL 1;
CONST more = 2;
BEGIN
Early; second := more; GOTO 1;
1: WRITELN (first:1, second:2)
END.
