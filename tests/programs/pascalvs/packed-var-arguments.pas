program PACKEDVAR;
var R : packed record N : INTEGER; C : CHAR; S : STRING(4) end; A : ALFA;
procedure FILL(var N : INTEGER; var C : CHAR; var S : STRING);
begin N := 7; C := 'c'; S := 'str' end;
begin
  A := 'abcdefgh';
  FILL(R.N, R.C, R.S); FILL(R.N, A[1], R.S);
  WRITELN(R.N:1, R.C, R.S, A)
end.
