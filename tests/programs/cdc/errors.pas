(* WHAT T+ STOPS, IN THE WORDS OF THE MANUAL WHERE IT HAS THEM. *)
PROGRAM ERRORS(INPUT, OUTPUT);
VAR WHICH, ZERO, I, BIG: INTEGER; A: ALFA; C: CHAR; LETTER: 'A'..'Z'; X: REAL; S: SET OF 0..58;
    F: SEGMENTED FILE OF INTEGER; T: TEXT; P: ^INTEGER; BY: ARRAY ['A'..'Z'] OF INTEGER;
    W: PACKED RECORD CASE BOOLEAN OF TRUE: (N: INTEGER); FALSE: (D: PACKED ARRAY [1..15] OF 0..9) END;

PROCEDURE FOREVER; BEGIN FOREVER END; (* STOPS 19: RUNTIME STACK OVERFLOW *)

BEGIN
  READ(WHICH); ZERO := WHICH DIV 1000; BIG := 576460752303423487 + ZERO; X := 1E200; C := CHR(27 + ZERO);
  I := MAXINT + ZERO; P := NIL; REWRITE(F); WRITE(F, 1); PUTSEG(F); RESET(F); REWRITE(T);
  WRITELN('BEFORE');
  CASE WHICH OF
    1: A[ZERO] := 'X'; (* STOPS 1: INDEX OR CASE EXPR OUT OF RANGE *)
    2: CASE C OF 'A': I := 1 END; (* STOPS 2: INDEX OR CASE EXPR OUT OF RANGE *)
    3: BY[C] := 0; (* STOPS 3: INDEX OR CASE EXPR OUT OF RANGE *)
    4: LETTER := C; (* STOPS 4: value out of range *)
    5: C := CHR(64 + ZERO); (* STOPS 5: out of range *)
    6: I := BIG + 1; (* STOPS 6: integer overflow *)
    7: I := -BIG - 1; (* STOPS 7: integer overflow *)
    8: I := I * (ZERO + 2); (* STOPS 8: integer overflow *)
    9: I := I * 4096; (* STOPS 9: integer overflow *)
    10: I := BIG * BIG; (* STOPS 10: integer overflow *)
    11: I := BIG DIV (ZERO + 11); (* STOPS 11: integer overflow *)
    12: I := I MOD ZERO; (* STOPS 12: zero *)
    13: I := TRUNC(X); (* STOPS 13: real too large *)
    14: X := SQR(X); (* STOPS 14: real overflow *)
    15: S := [59 + ZERO]; (* STOPS 15: set member out of range *)
    16: READ(F, I, I); (* STOPS 16: TRIED TO READ PAST EOS/EOF *)
    17: BEGIN GETSEG(F); GETSEG(F) END; (* STOPS 17: TRIED TO READ PAST EOS/EOF *)
    18: PUT(F); (* STOPS 18: TRIED TO WRITE WHILE NOT EOS/EOF *)
    19: FOREVER;
    20: HALT('GIVING UP'); (* STOPS 20: GIVING UP *)
    21: HALT; (* STOPS 21: HALT *)
    22: BEGIN LINELIMIT(T, 2); FOR I := 1 TO 3 DO WRITELN(T, I) END; (* STOPS 22: LINELIMIT *)
    23: I := P^; (* STOPS 23: NIL *)
    24: W.D[1] := ZERO + 10; (* STOPS 24: value out of range *)
    25: BEGIN W.N := 0; I := W.D[ZERO + 16] END; (* STOPS 25: index out of range *)
    26: BEGIN (*$T-*) I := 0; (*$T=*) LETTER := C END; (* STOPS 26: value out of range *)
    27: I := BIG + BIG + BIG + BIG + BIG + BIG + BIG + BIG + BIG + BIG + BIG + BIG + BIG + BIG + BIG + BIG + BIG (* STOPS 27: integer overflow *)
  END;
  WRITELN(I, X, C, LETTER, CARD(S), A)
END.
