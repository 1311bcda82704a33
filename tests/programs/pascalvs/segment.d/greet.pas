SEGMENT GREETING;
type LINE = STRING(20);
function GREETING(const NAME : STRING) : LINE; EXTERNAL;
procedure SHOUT_AL(var WORDS : STRING); EXTERNAL;
procedure CALLBACK(N : INTEGER); EXTERNAL;
function GREETING;
begin GREETING := 'hi ' || NAME end;
procedure SHOUT_AL;
begin CALLBACK(MAXLENGTH(WORDS)); WRITELN('in the segment'); WORDS := WORDS || '!' end;
.
