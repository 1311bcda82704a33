$STANDARD_LEVEL 'HP3000'$
program levels(output);
procedure kept; begin write('kept') end;
procedure dropped;
begin
  write('dropped') $CODE OFF$
end;
$CODE ON$
$ANSI ON$
begin
  kept; writeln(strlen('abc'):2)
end.
