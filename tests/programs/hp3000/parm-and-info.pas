program parminfo(output, n, s, log);
var n: integer; s: string[20]; log: text;
begin
  writeln(n:1, '[', s, ']');
  rewrite(log); writeln(log, 'kept')
end.
