(* FLAGS: --strict *)
program RETURNS;
function FIND(const S : STRING; C : CHAR) : INTEGER;
  var I : INTEGER;
begin
  for I := 1 to LENGTH(S) do if S[I] = C then begin FIND := I; return end;
  FIND := 0
end;
procedure OUTER(N : INTEGER);
  var SCRATCH : TEXT;
  procedure INNER;
  begin WRITE('i'); return; WRITE('x') end;
begin
  INNER;
  case N of 1 : return; otherwise end;
  WRITE('o')
end;
begin
  assert FIND('abc', 'c') = 3;
  assert (FIND('abc', 'z') = 0) or FALSE;
  OUTER(1); OUTER(2); WRITELN;
  if FIND('a', 'a') = 1 then return;
  WRITELN('not reached')
end.
