$title it's not (* program text
program cards(output);
$eject
var $space : integer;
begin
$space 3
  $space := 5;
$untitle
  writeln($space:1)
end.
