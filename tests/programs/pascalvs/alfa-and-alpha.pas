(* FLAGS: --strict *)
program FIXED;
var A : ALFA; B : ALPHA; EIGHT : packed array[1..8] of CHAR;
begin
  A := 'short'; B := 'longer than ALFA'; EIGHT := A;
  WRITELN(ALFALEN:1, ALPHALEN:3, '|', EIGHT, '|', B, '|', A = EIGHT:6, A < 'Short':6)
end.
