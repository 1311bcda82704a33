(* FLAGS: --strict *)
program CONVERSIONS;
var S : STRING(12); A : ALFA; C : CHAR;
procedure SHOW(X : ALFA; const Y : ALFA);
begin WRITELN(X, '|', Y, '|') end;
function NAMED : ALFA;
begin NAMED := S end;
begin
  S := 'ab'; A := S; SHOW(A, A); SHOW(S, S || 'c'); SHOW('x', ''); SHOW(NAMED, NAMED);
  S := STR(A); WRITELN(LENGTH(S):1);
  C := 'q'; S := STR(C); A := STR(C); WRITELN(S, A, '|');
  S := 'z'; C := S; WRITELN(C)
end.
