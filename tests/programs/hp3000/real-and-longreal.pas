(* FLAGS: --strict *)
{ Both types reach 1E77, and each can be assigned to the other. }
program reals(output);
var r: real; l: longreal;
function half(x: real): longreal; begin half := x / 2 end;
begin
  r := 1.0E77; l := r; writeln(r:12, ' ', l:12);
  l := 1.0L-77; r := l; writeln(r:12);
  l := 1.0L0 / 3; writeln(l:17:15, half(l * 9):4:1)
end.
