PROGRAM sizes (output);
TYPE hue = (red, green, blue);
VAR b : boolean; c : char; h : green..blue; short : -32768..32767; long : 10..40000;
    i : integer; x : real; l : longreal; p : ^hue;
BEGIN
  writeln(sizeof(b):2, sizeof(c):2, sizeof(h):2, sizeof(short):2, sizeof(long):2, sizeof(i):2,
          sizeof(x):2, sizeof(l):2, sizeof(p):2)
END.
