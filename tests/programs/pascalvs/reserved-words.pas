(* FLAGS: --strict *)
program UNRESERVED;
var segment, string, forward, external, fortran, main, reentrant : INTEGER;
begin
  segment := 1; string := 2; forward := 3; external := 4; fortran := 5; main := 6; reentrant := 7;
  WRITELN(segment + string + forward + external + fortran + main + reentrant:1)
end.
