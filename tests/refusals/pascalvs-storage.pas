(* FLAGS: --dialect=pascalvs *)
program REFUSED;
type BACK = record A(8) : INTEGER;
                   B(10) : CHAR end; (* ERROR: the first that is free is 12 *)
     ODD = record A(2) : INTEGER end; (* ERROR: aligned on a multiple of 4 *)
     FINE = packed record A(2) : INTEGER end;
     FILES = space [80] of TEXT; (* ERROR: file *)
var  R : FINE; F : TEXT; I : INTEGER;
begin
  I := SIZEOF(F); (* ERROR: cannot be laid out *)
  I := SIZEOF(R, TRUE); (* ERROR: no variant part *)
  I := SIZEOF(I + 1) (* ERROR: a variable is needed *)
end.
