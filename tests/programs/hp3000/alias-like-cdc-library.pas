{ P.WRO is an entry point of CDC's library, and means nothing special here. }
program alias(output);
procedure show $alias 'P.WRO'$ (var f: text; a, b: integer);
begin
  writeln(f, a + b:1)
end;
begin
  show(output, 8, 3)
end.
