program arguments;
var log: text;
begin
  rewrite(log); writeln(log, parms)
end.
