(* FLAGS: --dialect=hp3000 *)
program routines(output);
type point = record x: integer end;
var first: integer;
function at: point; begin at.x := 1 end;
function file_result: text; begin end; (* ERROR: cannot hold a file *)
procedure twice(n: integer); forward;
procedure twice(n: real); begin end; (* ERROR: declared forward *)
procedure fixed(a, b: integer); external spl;
procedure apply(function f(x: real): real); begin end;
procedure wrong(x: char); begin end;
procedure foreign; external algol; (* ERROR: SPL, FORTRAN or COBOL *)
begin
  with at do x := 2; (* ERROR *)
  fixed(1, ); (* ERROR *)
  apply(sin); (* ERROR: cannot be passed *)
  assert(true, 1, wrong); (* ERROR *)
  case first of 1..5: ; 5: end (* ERROR *)
end.
