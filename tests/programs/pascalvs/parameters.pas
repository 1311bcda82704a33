(* FLAGS: --strict *)
program PASSING;
type ROW = array[1..3] of INTEGER; SHORT = STRING(4);
var S : STRING(6); T : SHORT; R : ROW; P : packed record N : INTEGER; C : CHAR end;
function TOTAL(const X : ROW; const EXTRA : INTEGER) : INTEGER;
begin TOTAL := X[1] + X[2] + X[3] + EXTRA end;
procedure ADD(var TARGET : STRING; const TAIL : STRING);
  procedure INNER;
  begin TARGET := TARGET || TAIL end;
begin INNER; WRITE(MAXLENGTH(TARGET):2) end;
procedure CHANGE(COPY : SHORT; const FIXED : SHORT);
begin COPY := COPY || '!'; WRITELN(COPY, FIXED) end;
procedure TWICE(procedure ACT(const WHAT : STRING));
begin ACT('x'); ACT('yz') end;
procedure OUTER;
  var SEEN : STRING(9);
  procedure NOTE(const WHAT : STRING);
  begin SEEN := SEEN || WHAT end;
begin SEEN := ''; TWICE(NOTE); WRITELN(SEEN) end;
begin
  R := ROW(1, 2, 3); P.N := 4;
  WRITELN(TOTAL(R, P.N):1, TOTAL(ROW(5:3), R[1] + 1):3);
  S := 'a'; T := 'b'; ADD(S, T); ADD(T, S || 'c'); WRITELN(' ', S, ' ', T);
  CHANGE(S, S); WRITELN(S);
  OUTER
end.
