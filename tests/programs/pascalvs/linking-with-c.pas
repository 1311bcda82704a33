(* FLAGS: --strict host.c *)
SEGMENT TALLY;
type TAG = STRING(4);
def TOTAL : INTEGER;
ref STEP_SIZE : INTEGER;
procedure SHOUT(const WORDS : STRING; var ANSWER : STRING; TIMES : INTEGER); EXTERNAL;
function WEIGH(const N : INTEGER; const T : TAG; var A : ALFA) : REAL; FORTRAN;
procedure ADD_STEP(const WHO : STRING); MAIN;
procedure ADD_STEP;
  var ANSWER : STRING(6); A : ALFA;
begin
  TOTAL := TOTAL + STEP_SIZE; A := 'x';
  SHOUT(WHO, ANSWER, 2);
  WRITELN(ANSWER, WEIGH(TOTAL + 1, 'abc', A):5:1, A[1]:2, WHO < 'A':6, '[', PARMS, ']')
end;
.
