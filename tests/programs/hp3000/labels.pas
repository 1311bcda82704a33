(* FLAGS: --strict *)
program labels(output);
label 0, 9999;
procedure dive(depth: integer);
label 9;
begin
  if depth = 3 then goto 9999;
  goto 00009;
  write('passed over');
9: write(depth:2); dive(depth + 1)
end;
begin
  dive(1);
0: write('not reached');
9999: writeln(' out')
end.
