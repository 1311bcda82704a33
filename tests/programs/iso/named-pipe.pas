program piped(output, source);
var source: text; n: integer;
begin reset(source); read(source, n); writeln(n:1) end.
