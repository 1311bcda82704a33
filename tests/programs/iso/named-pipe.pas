program piped(target);
var target: text;
begin rewrite(target); writeln(target, 7:1) end.
