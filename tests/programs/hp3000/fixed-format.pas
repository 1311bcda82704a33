PROGRAM fixed (output);
BEGIN
  writeln(10.999:9:5, 10.999:5:1, 10.999:3:0, -0.5L0:5:0);
  writeln(1.0E30:14:2, 1.0L30:10:2)
END.
