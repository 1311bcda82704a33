(* FLAGS: counter.pas *)
$GLOBAL 'PASCAL'$
program main(output, log);
var unshared: real; time: integer; name: string[9]; log: text; items: ^integer;
procedure count; external;
begin
  time := 1; name := 'n'; unshared := 0; rewrite(log);
  count; count;
  writeln(time:2, name:4, items^:2)
end.
