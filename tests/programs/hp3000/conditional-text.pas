$SET 'fast=TRUE, Small = false'$
$SET 'debug_2=true'$
program conditions(output);
const fast = 0;
begin
  $IF 'FAST and not small'$ write('a'); $ELSE$ write('b'); $ENDIF$
  $IF 'small OR NOT (fast AND debug_2)'$
    it's not Pascal
    $IF 'fast'$ write('c'); $ELSE$ write('d'); $ENDIF$
    $INCLUDE 'absent'$
  $LIST ON, ELSE$
    $IF 'small'$ write('$ENDIF$'); { $ELSE$ } $ENDIF$
    write('e');
  $ENDIF$
  writeln(fast:1)
end.
