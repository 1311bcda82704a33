(* FLAGS: routines.c *)
program linked(output);
function plus(a, b : integer) : integer; extern;
function minus(a, b : integer) : integer; fortran;
begin writeln(plus(7, 2):1, minus(7, 2):2) end.
