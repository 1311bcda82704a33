(* FLAGS: --dialect=iso *)
program plain(output);
var a: alfa; (* ERROR: alfa *)
    i: integer;
begin
  i := card([1]); (* ERROR: card *)
  i := ord(1.5); (* ERROR *)
  i := 2147483648 (* ERROR *)
end.
