(* FLAGS: chosen.pas *)
program main(output);
var total: integer;
procedure first; external;
procedure second; external;
procedure third; begin write('own third') end;
begin
  total := 0; first; second; third; writeln(total:3)
end.
