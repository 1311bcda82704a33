{ A result that was not set, an inactive variant and an unset variable stop nothing. }
program undetected(output);
var r: record case tag: boolean of true: (a: integer); false: (b: integer) end; n, unset: integer;
function lazy(n: integer): integer; begin if n > 0 then lazy := n end;
begin
  n := lazy(0); n := unset; r.tag := true; r.a := 5; writeln(r.b:1)
end.
