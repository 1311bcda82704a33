PROGRAM Real_Constants (OUTPUT);
CONST single_tenth = 0.1; double_tenth = 0.1D0;
VAR r : REAL; d : DOUBLE; q : QUADRUPLE;
BEGIN
r := single_tenth; d := r; WRITE (d:12:10);
d := double_tenth; WRITELN (d:13:10);
q := 3362Q2;
WRITELN (2.3e2:5:1, 0d0:4:1, 4.371528665D-3:15:12, q:9:1, 0.11825q-4:12:9)
END.
