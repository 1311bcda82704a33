PROGRAM SYNTAX(OUTPUT);
CONST N := 3; (* ERROR 16 *)
TYPE ROW = ARRAY [1..N] INTEGER; (* ERROR 8 *)
VAR I, J: INTEGER; R: ROW;
BEGIN
  I = 1; (* ERROR 51 *)
  J := 2;
  IF I < J WRITELN(I); (* ERROR 52 *)
  WHILE I < J I := I + 1; (* ERROR 54 *)
  I := (I + 1; (* ERROR 4 *)
  R[1 := 2; (* ERROR 12 *)
  FOR I := 1 UNTIL 3 DO J := I; (* ERROR 55 *)
  I := 1 J := 2; (* ERROR 14 *)
  I := * 2; (* ERROR 58 *)
  WRITELN(I)
END.
