(* Locals far larger than a usual stack, and recursion far deeper. *)
program stack(output);
type block = array [1..4000000] of integer;

function last(b: block): integer; begin b[1] := 0; last := b[4000000] + b[1] end;

function large(depth: integer): integer;
var b: block; i: integer;
begin
  for i := 1 to 4000000 do b[i] := depth;
  if depth = 1 then large := last(b) else large := large(depth - 1) + b[depth]
end;

function deep(n: integer): integer;
begin if n = 0 then deep := 0 else deep := (deep(n - 1) + n) mod 1000 end;

begin writeln(large(2):1, deep(500001):2) end.
