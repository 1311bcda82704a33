(* FLAGS: --dialect=iso *)
program schemas(output);
var a: array [1..3] of integer; b: array [1..4] of integer; c: array ['a'..'b'] of integer;
    r: array [1..3] of real;
procedure one(x: array [lo..hi: integer] of integer); begin end;
procedure two(var x, y: array [lo..hi: integer] of integer);
begin
  lo := 1 (* ERROR *)
end;
begin
  two(a, a);
  two(a, b); (* ERROR *)
  one(c); (* ERROR *)
  one(r) (* ERROR *)
end.
