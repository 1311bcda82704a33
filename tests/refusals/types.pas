PROGRAM TYPES(OUTPUT);
CONST N = 1;
VAR I: INTEGER; X: REAL; C: CHAR; A: ALFA; F, G: TEXT; R: RECORD K: INTEGER END; P: ^INTEGER;
    S: SET OF 0..9;
PROCEDURE CHANGE(VAR V: INTEGER); BEGIN V := 0 END;
BEGIN
  I := X; (* ERROR *)
  I := C + 1; (* ERROR 134 *)
  IF I THEN I := 0; (* ERROR *)
  A[C] := C; (* ERROR 139 *)
  I[1] := 0; (* ERROR 138 *)
  I.K := 0; (* ERROR 140 *)
  I^ := 0; (* ERROR 141 *)
  R.L := 0; (* ERROR 152 *)
  F := G; (* ERROR 146 *)
  N := 2; (* ERROR *)
  CHANGE(I, I); (* ERROR 126 *)
  CHANGE(I + 1); (* ERROR *)
  CHANGE(X); (* ERROR 142 *)
  IF P < P THEN; (* ERROR 131 *)
  IF S < S THEN; (* ERROR 132 *)
  FOR X := 1 TO 2 DO; (* ERROR 143 *)
  CASE I OF 1: ; 1: END; (* ERROR 156 *)
  CASE I OF 'A': END; (* ERROR 147 *)
  WRITELN(I:1:2); (* ERROR 124 *)
  A := 'FAR TOO LONG FOR AN ALFA'; (* ERROR *)
  GOTO 5 (* ERROR 167 *)
END.
