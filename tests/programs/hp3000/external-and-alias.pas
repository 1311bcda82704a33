(* FLAGS: tools.pas *)
{ REMOVE and INDEX are also names in the C library. }
program externals(output);
var s: string[9];
procedure remove(var s: string); external;
function twice $ALIAS 'Doubled'$ (n: integer): integer; external;
function only_15_letters_count: integer; external;
function callback: integer; begin callback := 40 end;
procedure outer;
  function index: integer; $ALIAS 'index'$ external;
begin write(index:3) end;
begin
  s := 'abc'; remove(s); outer; writeln(s:3, twice(4):2, only_15_letters_count:3)
end.
