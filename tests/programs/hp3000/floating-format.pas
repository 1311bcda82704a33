PROGRAM floating (output);
BEGIN
  writeln(-1.325941, ' ', 0.0, 10.5:25, -10.5:16, 1.0E-60:1);
  writeln(-2.5L0, 0.5L0:26)
END.
