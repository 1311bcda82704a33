(* FLAGS: --strict *)
program POINTERS;
var P, Q : STRINGPTR; N : @INTEGER; ALL : array[1..3] of STRINGPTR; I : INTEGER;
procedure GROW(var S : STRING);
begin while LENGTH(S) < MAXLENGTH(S) do S := S || '+' end;
function ABSENT(ANY : POINTER) : BOOLEAN;
begin ABSENT := ANY = nil end;
begin
  I := 9; NEW(P, (I + 1) div 2); P@ := 'ab'; Q := P; GROW(Q@); P@[1] := 'A';
  WRITELN(P@, MAXLENGTH(P@):2, MAXLENGTH(P):2, P = Q:6);
  for I := 1 to 3 do begin NEW(ALL[I], I); ALL[I]@ := ''; GROW(ALL[I]@) end;
  P@ := ALL[2]@; WRITELN(P@, ' ', ALL[3]@);
  DISPOSE(P); NEW(N);
  WRITELN(ABSENT(P):6, ABSENT(N):6, ABSENT(nil):6)
end.
