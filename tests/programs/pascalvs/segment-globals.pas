(* FLAGS: --strict overlay.pas *)
program GLOBALS;
var COUNT : INTEGER; X, Y : REAL;
static APART : INTEGER;
var NAME : STRING(8); UNSEEN : CHAR;
procedure CHANGE; EXTERNAL;
begin
  COUNT := 1; X := 2; Y := 3; NAME := 'a'; APART := 4; UNSEEN := 'u';
  CHANGE;
  WRITELN(COUNT:1, X:4:1, Y:4:1, ' ', NAME, APART:2, UNSEEN)
end.
