(* FLAGS: --strict *)
program HEAPS;
type BLOCK = array[1..1000] of INTEGER;
var FIRST, SECOND : @CHAR; OLD, GONE, P : @BLOCK; S : STRINGPTR; I : INTEGER;
begin
  NEW(OLD); OLD@[1] := 7; NEW(GONE);
  for I := 1 to 1000 do begin
    MARK(FIRST); NEW(P); P@[1] := I; NEW(S, 100);
    if I = 1 then DISPOSE(GONE);
    MARK(SECOND); DISPOSE(P); NEW(P); P@[1] := I;
    RELEASE(FIRST)
  end;
  WRITELN(OLD@[1]:1, FIRST = nil:6)
end.
