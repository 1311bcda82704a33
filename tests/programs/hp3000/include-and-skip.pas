program includes(output);
$INCLUDE 'OUTER', RANGE OFF$ and this is dropped
begin
  write(first:1, second:1);
  $SKIP_TEXT ON$
  write('skipped'); $INCLUDE 'absent'$ $IF 'x'$ it's {
  $skip_text off$
  writeln
end.
