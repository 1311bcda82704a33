(* FLAGS: --strict *)
program STATICS;
static CALLS : INTEGER;
procedure DOWN(N : INTEGER);
  static CALLS : INTEGER; TRAIL : STRING(9);
  value CALLS := 0; TRAIL := '>';
  procedure NOTE;
  begin CALLS := CALLS + 1; TRAIL := TRAIL || '.' end;
begin
  NOTE;
  if N > 0 then DOWN(N - 1);
  WRITE(CALLS:2);
  if N = 1 then WRITE(TRAIL)
end;
begin
  CALLS := 70; DOWN(1); DOWN(2); WRITELN(CALLS:3)
end.
