(* FLAGS: --dialect=hp3000 *)
PROGRAM refused;
VAR pa : PACKED ARRAY [1..9] OF char; f : text; i : integer;
    r : RECORD CASE boolean OF true : (); false : () END;
BEGIN
  i := sizeof(pa[3]); (* ERROR: component of a packed *)
  i := sizeof(f); (* ERROR: cannot be laid out *)
  i := sizeof(r, 1) (* ERROR: expected *)
END.
