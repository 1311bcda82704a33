program SIZES;
type B = packed 0..255; T = packed -128..127; H = packed -1..128; U = packed 0..65535;
     S3 = packed -8388608..8388607; U3 = packed 0..16777215; F = packed -1..16777215;
     LOOSE = 0..9; DAY = (MON, TUE);
     R = record C : CHAR; X : U3; Y : H end;
begin
  WRITELN(SIZEOF(B):2, SIZEOF(T):2, SIZEOF(H):2, SIZEOF(U):2, SIZEOF(S3):2, SIZEOF(U3):2,
          SIZEOF(F):2, SIZEOF(LOOSE):2, SIZEOF(DAY):2, SIZEOF(R):2)
end.
