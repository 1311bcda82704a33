program kept(output);
%include 'limits.inc'
begin
  writeln(n:1)
end.
