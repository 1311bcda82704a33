(* Copies of old sources have the caret for the NOT sign, or else for the pointer symbol. *)
program CARET;
type LINK = @INTEGER; HANDLE = @LINK; OTHER = ^LINK;
var P, Q : LINK; H : HANDLE; O : OTHER; S : STRINGPTR; I : INTEGER;
begin
  NEW(P); Q := P; P^ := 1; I := 2; NEW(H); H@ := nil; NEW(O); O^ := nil; NEW(S, 1); S@ := 'a';
  WRITELN(P ^= nil:2, P^=Q:2, P^=1:2, P@ ^= 1:2, I ^= 2:2, ^(I = 2):2);
  WRITELN(H ^= nil:2, H@ ^= nil:2, O^ = nil:2, O ^= O:2, S ^= nil:2, S^ = 'a':2)
end.
