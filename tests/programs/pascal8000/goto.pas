program jumps(output, log);
label 9999;
var n : integer;
procedure leave;
  var scratch : text;
begin rewrite(scratch); writeln(scratch, n); goto 9999; writeln('never') end;
procedure keep;
  var log : text;
begin rewrite(log); writeln(log, 'kept'); leave end;
procedure show;
  var log : text; word : packed array (.1..4.) of char;
begin reset(log); read(log, word); writeln(word, n:5) end;
begin
  n := 0;
9999:
  n := n + 1;
  if n = 1 then keep;
  if n < 3000 then leave; (* more files than could stay open *)
  show
end.
