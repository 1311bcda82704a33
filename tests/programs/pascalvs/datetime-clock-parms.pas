(* FLAGS: --strict *)
program SYSTEM;
var DATE, TIME : ALFA; START : INTEGER;
begin
  DATETIME(DATE, TIME); WRITELN(DATE, ' ', TIME);
  START := CLOCK;
  while CLOCK < START + 1000 do;
  WRITELN('[', PARMS, ']')
end.
