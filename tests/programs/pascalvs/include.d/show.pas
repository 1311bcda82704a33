procedure SHOW(N : INTEGER);
begin WRITELN(N:1) end;
