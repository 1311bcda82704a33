(* REAL ARITHMETIC IN RECORDS: FIVE BODIES UNDER GRAVITY. *)
PROGRAM BODIES(OUTPUT);
CONST N = 5;
TYPE BODY = RECORD X, Y, Z, VX, VY, VZ, MASS: REAL END;
VAR SKY: ARRAY [1..N] OF BODY; I: INTEGER;

PROCEDURE ADVANCE(DT: REAL);
VAR I, J: INTEGER; DX, DY, DZ, DISTANCE, PULL: REAL;
BEGIN
  FOR I := 1 TO N - 1 DO
    WITH SKY[I] DO
      FOR J := I + 1 TO N DO BEGIN
        DX := X - SKY[J].X;
        DY := Y - SKY[J].Y;
        DZ := Z - SKY[J].Z;
        DISTANCE := SQRT(SQR(DX) + SQR(DY) + SQR(DZ));
        PULL := DT / (DISTANCE * DISTANCE * DISTANCE);
        VX := VX - DX * SKY[J].MASS * PULL;
        VY := VY - DY * SKY[J].MASS * PULL;
        VZ := VZ - DZ * SKY[J].MASS * PULL;
        SKY[J].VX := SKY[J].VX + DX * MASS * PULL;
        SKY[J].VY := SKY[J].VY + DY * MASS * PULL;
        SKY[J].VZ := SKY[J].VZ + DZ * MASS * PULL
      END;
  FOR I := 1 TO N DO
    WITH SKY[I] DO BEGIN X := X + DT * VX; Y := Y + DT * VY; Z := Z + DT * VZ END
END;

BEGIN
  FOR I := 1 TO N DO
    WITH SKY[I] DO BEGIN
      X := 4 * I - 4; Y := 0; Z := I / 8; VX := 0; VY := 0; VZ := 0; MASS := 1;
      IF I > 1 THEN BEGIN MASS := 1 / 1024; VY := 1 / SQRT(X) END
    END;
  FOR I := 1 TO 3000000 DO ADVANCE(1 / 1024);
  WRITELN(SKY[2].X:8:2)
END.
