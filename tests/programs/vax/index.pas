PROGRAM Indexes (OUTPUT);
VAR s : VARYING [9] OF CHAR := 'banana'; empty : VARYING [1] OF CHAR := '';
    fixed : PACKED ARRAY [1..4] OF CHAR := 'nan';
BEGIN
WRITELN (INDEX (s, 'an'):1, INDEX (s, 'n'):2, INDEX (s, fixed):2, INDEX (fixed, ' '):2,
         INDEX ('a', s):2);
WRITELN (INDEX (s, empty):1, INDEX (empty, s):2, INDEX (empty, empty):2, INDEX ('', ''):2)
END.
