(* FLAGS: --strict *)
program DIRECTIVES;
var HANDLE : INTEGER;
function EVEN(N : INTEGER) : BOOLEAN; FORWARD;
function UNEVEN(N : INTEGER) : BOOLEAN; EXTERNAL;
procedure START(var N : INTEGER); MAIN;
procedure AGAIN(var SAVED : INTEGER; const N : INTEGER); REENTRANT;
function EVEN;
begin if N = 0 then EVEN := TRUE else EVEN := UNEVEN(N - 1) end;
function UNEVEN;
begin UNEVEN := (N <> 0) and EVEN(N - 1) end;
procedure START;
begin N := 0 end;
procedure AGAIN;
begin WRITELN(EVEN(N):6, UNEVEN(N):6) end;
begin
  START(HANDLE); AGAIN(HANDLE, 7)
end.
