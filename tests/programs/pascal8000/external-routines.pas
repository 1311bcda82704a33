(* FLAGS: twice.pas scale.c *)
program caller(output);
var x : real;
function twicethevalue(n : integer) : integer; pascal;
procedure scale(var x : real; by : integer); fortran;
begin x := 1.5; scale(x, twicethevalue(2)); writeln(x:3:1) end.
