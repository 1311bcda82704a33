(* FLAGS: --dialect=pascal8000 *)
program refused(input, output);
label 12345; (* ERROR: more than four digits *)
type one = 1..1; (* ERROR: a subrange of one value *)
     cell = record case b : boolean of true : (i : integer) end;
var c : cell; (* ERROR: a record with variants *)
    p : @integer; i : integer;
value c := (# true, 1 #);
procedure a(var r : array (.l..h : integer.) of real); begin end; (* ERROR: conformant *)
procedure b(procedure q(var n : integer)); begin end; (* ERROR: any but value parameters *)
procedure d(procedure q); pascal; (* ERROR: parameter of an external routine *)
function f : char; fortran; (* ERROR: a FORTRAN function *)
begin
  12345: reset(input); (* ERROR: RESET of INPUT *)
  rewrite(output); (* ERROR: REWRITE of OUTPUT *)
  new(p); dispose(p); (* ERROR: DISPOSE *)
  forall i in (.1.) do i := 2 (* ERROR: changes its control variable *)
end.
