(* FLAGS: --strict greet.pas *)
program CALLER;
type LINE = STRING(20);
var S : STRING(12);
function GREETING(const NAME : STRING) : LINE; EXTERNAL;
procedure SHOUT_ALOUD(var WORDS : STRING); EXTERNAL;
procedure CALLBACK(N : INTEGER); EXTERNAL;
procedure CALLBACK;
begin WRITELN('room ', N:1) end;
begin
  S := GREETING('you'); SHOUT_ALOUD(S); WRITELN(S)
end.
