(* FLAGS: --strict *)
program LITERALS;
const MAXREAL = '7FFFFFFFFFFFFFFF'xr;
var S : STRING(8); C : CHAR;
begin
  WRITELN('4110'XR:4:1, 'C128'xr:5:1, '4080'XR:4:1, '00'XR:4:1, (MAXREAL > 7.2E75) & (MAXREAL < 7.3E75):6);
  S := 'C1C2F1'XC; C := '81'xc;
  WRITELN(S, C, LENGTH(''):2, LENGTH('It''s'):2);
  S := 'q'; C := 'r';
  WRITELN(S, C, LENGTH(S):2);
  S := '00FF25'XC;
  WRITELN(ORD(S[1]):1, ORD(S[2]):4, ORD(S[3]):3)
end.
