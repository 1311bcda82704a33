PROGRAM Powers (OUTPUT);
VAR two, three : INTEGER; x : REAL; d : DOUBLE; u : UNSIGNED;
BEGIN
two := 2; three := 3; x := 4; d := 2; u := 2;
WRITELN (two * three ** two:1, -two ** two:3, two ** three ** two:3, (-two) ** three:3, three ** 0:2);
WRITELN (2 * 3 ** 2:1, -2 ** 2:3, 2 ** 3 ** 2:3, (-2) ** 3:3, 3 ** 0:2);
WRITELN (x ** 0.5:3:1, x ** (-two):7:4, (-x) ** three:6:1, two ** x:5:1, d ** 0.5D0:15:12, u ** 31:11)
END.
