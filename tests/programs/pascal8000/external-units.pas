(* FLAGS: count.pas *)
program caller;
procedure count(n : integer); extern;
begin count(1) end.
