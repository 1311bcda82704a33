(* FLAGS: --dialect=hp3000 *)
PROGRAM refused;
VAR i : integer;
BEGIN
  i := sizeof(integer) (* ERROR: takes a variable *)
END.
