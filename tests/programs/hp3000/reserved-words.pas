(* FLAGS: --strict *)
{ Directives and standard names can be declared again, and at the ANSI level so can OTHERWISE. }
program reservedwords(output);
var forward, external, intrinsic, spl, variable, string, strlen: integer;
procedure later; forward;
procedure later; begin forward := 1 end;
$STANDARD_LEVEL 'ansi'$
procedure plain;
var otherwise: integer;
begin otherwise := 7; write(otherwise:2) end;
$STANDARD_LEVEL 'HP'$
begin
  later; external := 2; intrinsic := 3; spl := 4; variable := 5; string := 6; strlen := 0;
  write(forward + external + intrinsic + spl + variable + string + strlen:2);
  case spl of 1: ; otherwise plain; writeln end
end.
