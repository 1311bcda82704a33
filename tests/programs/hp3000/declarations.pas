(* FLAGS: --strict *)
program declarations(output);
label 1;
var early: integer;
type link = ^node;
const size = 2;
var head: link;
type pair = array [1..size] of integer;
const both = pair[3, 4];
type node = record values: pair; next: link end;
begin
  new(head); head^.values := both; head^.next := nil; early := head^.values[size];
1: writeln(early:1)
end.
