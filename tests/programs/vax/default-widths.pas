PROGRAM widths (OUTPUT);
VAR c : (red, yellow); u : UNSIGNED;
BEGIN
c := red; u := 1;
WRITELN (-1, u, TRUE, c, 1.5, -9998.0755081657D0);
WRITELN (0.25Q0)
END.
