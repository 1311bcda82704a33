(* FLAGS: --dialect=pascalvs *)
program LITERALS;
const A = '100000000'X; (* ERROR *)
      B = '102'B; (* ERROR *)
      C = 'C1C'XC; (* ERROR *)
      D = '41100000000000000'XR; (* ERROR *)
      E = 'G1'XC; (* ERROR *)
begin
end.
