program p;
type t = packed array [1..4294967295] of char;
procedure e(l: t); begin end;
begin e('ab') end.
