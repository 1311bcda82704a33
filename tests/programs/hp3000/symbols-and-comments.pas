(* FLAGS: --strict *)
program symbols(output);
type row = array (.1..2.) of integer;
const pair = row(.4, 5.);
var p: @row; s: string(.3.);
begin
  new(p); p@ := pair; s := 'abc';
  { one closer *) write(p@(.2.):1); (* the other } write(s(.2.));
  { no { nesting } writeln(2 in (.1..3.))
end.
