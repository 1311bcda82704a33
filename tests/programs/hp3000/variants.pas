(* FLAGS: --strict *)
program variants(output);
type item = record
       case size: integer of
         1..9, 20: (small: char);
         100..maxint: (case wide: boolean of true: (large: integer))
     end;
var p: ^item;
begin
  new(p, 5); p^.size := 5; p^.small := 's'; write(p^.small); dispose(p, 5);
  new(p, 200, true); p^.size := 200; p^.wide := true; p^.large := 7; writeln(p^.large:1)
end.
