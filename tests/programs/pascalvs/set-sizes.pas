program SETS;
type DAY = (D0, D1, D2, D3, D4, D5, D6, D7, D8);
     FEW = set of D0..D1; PFEW = packed set of D0..D1;
     S23 = packed set of 0..23; S31 = packed set of 0..31; S32 = packed set of 0..32;
     DIGITS = set of 0..9; LETTERS = set of CHAR;
var  U : record case INTEGER of
           1 : (S : S31);
           2 : (N : INTEGER);
           3 : (L : LETTERS);
           4 : (W : array [0..7] of INTEGER)
         end;
begin
  WRITELN(SIZEOF(FEW):2, SIZEOF(PFEW):2, SIZEOF(S23):2, SIZEOF(S31):2, SIZEOF(S32):2,
          SIZEOF(DIGITS):3, SIZEOF(LETTERS):3);
  U.S := [23, 31]; WRITE(U.N:3);
  U.L := ['9']; WRITE(U.W[7]:3);
  U.W[6] := '40000000'X; WRITELN('A' in U.L:6, 'B' in U.L:6)
end.
