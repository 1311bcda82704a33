$EXTERNAL$
program counter(output, log);
var items: ^integer; log: text; NAME: string[9]; time: integer;
procedure count;
begin
  time := time * 2; name := name + '+'; new(items); items^ := time + 1;
  write('c'); writeln(log, time:1)
end;
begin
end.
