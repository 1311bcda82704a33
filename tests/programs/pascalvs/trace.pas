program CHAIN;
procedure INNER;
begin TRACE(OUTPUT) end;
procedure OUTER;
begin INNER end;
begin
  OUTER
end.
