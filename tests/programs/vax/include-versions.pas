program versions(output);
%include 'limits.inc'
begin
  writeln(n:1)
end.
