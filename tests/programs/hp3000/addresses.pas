{ Only the distances between addresses mean anything. }
program addresses(output);
var p: packed array [1..8] of char; n: integer;
procedure handler; begin end;
function valued: integer; begin write('called'); valued := 1 end;
begin
  n := waddress(handler) + waddress(valued);
  writeln((baddress(p[5]) - baddress(p)) mod 32768:1, (waddress(p[5]) - waddress(p[1])) mod 32768:2,
          (n >= -65536) and (n < 65536))
end.
