$ list off ; Title 'a, b; $c' , PARTIAL_eval OFF $
program$PAGE$options(output);
$NOVELTY 3$
$GLOBAL$
$RANGE MAYBE$
$WIDTH 5$
$INCLUDE$
$LIST ON
function noted: boolean; begin write('x'); noted := true end;
begin
  if noted or$tables on$noted then writeln('$RANGE OFF$') { $SKIP_TEXT ON$ }
end.
