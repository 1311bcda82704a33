[NOOPTIMIZE] PROGRAM Evaluation (OUTPUT);
VAR n : INTEGER; s : VARYING [9] OF CHAR;
TYPE word = VARYING [3] OF CHAR;
FUNCTION Next_One : INTEGER; BEGIN n := n + 1; Next_One := n END;
FUNCTION Letter : word; BEGIN Letter := CHR (ORD ('a') + Next_One) END;
BEGIN
n := 0;
WRITELN (Next_One * 100 + Next_One * 10 + Next_One:1);
s := Letter + Letter + Letter;
WRITELN (s, MAX (Next_One, 0) - Next_One:3)
END.
