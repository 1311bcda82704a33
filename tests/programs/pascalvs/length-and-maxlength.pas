(* FLAGS: --strict *)
program LENGTHS;
var S : STRING(9);
procedure MEASURE(const T : STRING);
begin WRITE(LENGTH(T):2, MAXLENGTH(T):2) end;
procedure RELAY(const T : STRING);
begin MEASURE(T) end;
begin
  S := 'abc ';
  WRITELN(LENGTH(S):1, MAXLENGTH(S):2, LENGTH(S || S):2, LENGTH('a'):2, MAXLENGTH('ab'):2);
  MEASURE(S); MEASURE('xy'); RELAY(S); WRITELN
end.
