(* FLAGS: --strict *)
program forwards(output);
var s: string[9];
function even(n: integer): boolean; forward;
function uneven(n: integer): boolean; forward;
procedure add(var s: string); forward;
function even(n: integer): boolean; begin even := (n = 0) or uneven(n - 1) end;
function uneven; begin uneven := (n <> 0) and even(n - 1) end;
procedure add(var s: string); begin s := s + '!' end;
begin
  s := ''; add(s); writeln(even(10), uneven(10), s)
end.
