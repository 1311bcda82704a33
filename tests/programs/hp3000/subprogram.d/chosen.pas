$SUBPROGRAM 'first*'$
$SUBPROGRAM 'Second'$
program chosen(output);
var total: integer;
procedure first; begin total := total + 1 end;
procedure second; begin total := total + 10 end;
procedure third; begin write('left out') end;
begin
  writeln('the outer block is left out')
end.
