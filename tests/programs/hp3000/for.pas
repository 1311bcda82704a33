(* FLAGS: --strict *)
{ That a routine could change the control variable is no error. }
program loops(output);
var i, last: integer;
procedure clear; begin i := 0 end;
begin
  clear; i := 5;
  for i := pred(i) to succ(i) do write(i:2);
  last := 2;
  for i := 1 to last do begin last := 9; write(i:2) end;
  for i := maxint - 1 to maxint do write(maxint - i:2);
  for i := 1 downto 2 do write('never');
  writeln
end.
