program adding;
var f : text;
begin
  rewrite(f, 'NAME=unended,DISP=MOD'); writeln(f, 'two');
  rewrite(f, 'NAME=absent,DISP=MOD'); writeln(f, 'one');
  rewrite(f, 'DISP=MOD'); writeln(f, 'two')
end.
