{ Runs of reads and writes, in turns and at scattered places, agree with an array. }
PROGRAM scattered (output);
CONST size = 3000;
VAR f: FILE OF integer; model: ARRAY [1..size] OF integer;
    i, step, first, value, seed, wrong: integer;

FUNCTION below (limit: integer): integer;
BEGIN seed := seed * 171 MOD 30269; below := seed MOD limit END;

BEGIN
  seed := 1; wrong := 0; first := 1;
  open(f, 'numbers');
  FOR i := 1 TO size DO BEGIN model[i] := i; write(f, i) END;
  FOR step := 1 TO 4000 DO BEGIN
    IF below(2) = 0 THEN first := below(size - 4) + 1;
    seek(f, first);
    FOR i := first TO first + below(5) DO
      IF below(3) = 0 THEN BEGIN model[i] := step; writedir(f, i, step) END
      ELSE BEGIN readdir(f, i, value); wrong := wrong + ord(value <> model[i]) END
  END;
  close(f, 'SAVE');
  reset(f, 'numbers');
  FOR i := 1 TO size DO BEGIN read(f, value); wrong := wrong + ord(value <> model[i]) END;
  writeln(wrong:1, ' ', eof(f))
END.
