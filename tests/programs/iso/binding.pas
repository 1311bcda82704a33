(* Adds the number in SOURCE to the one in INPUT, and writes the sum to TARGET and OUTPUT. *)
program binding(input, source, output, target);
var source, target: text; a, b: integer;
begin
  read(a); reset(source); read(source, b);
  rewrite(target); writeln(target, a + b:1); writeln(a + b:1)
end.
