(* FLAGS: --dialect=iso *)
program overlap(output);
begin
  case 1 of
    1..10: ;
    2: ; (* ERROR: on line 5 *)
    5: ; (* ERROR: on line 5 *)
    11:
  end
end.
