PROGRAM Transfers (OUTPUT);
TYPE colour = (red, green);
VAR i : INTEGER := -2; u : UNSIGNED := 65; c : colour := green;
BEGIN
WRITELN (INT ('A'):1, INT (c):2, INT (TRUE):2, INT (u) - 66:3, UINT (i):11, INT (UINT (i)):3,
         UINT (c):2);
WRITELN (ORD (u) - 66:2, CHR (u):2, ODD (u), ODD (UINT (i)))
END.
