(* FLAGS: filedef.c *)
program tables;
var net, other: text;
    i: integer;
procedure filedef(n: integer); external;
begin
  for i := 1 to 3 do
    begin
      filedef(i); rewrite(net); writeln(net, i:1);
      if i = 1 then close(net)
    end;
  close(net);
  filedef(1); reset(other, 'DDNAME=NET'); readln(other, i); write(i:2);
  filedef(2); reset(other); readln(other, i); writeln(i:2)
end.
