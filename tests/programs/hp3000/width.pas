$WIDTH 30$
program width(output);        00000100
$INCLUDE 'wide'$              00000200
begin                         00000300
  writeln(far:1, near:1)      00000400
end.                          00000500
