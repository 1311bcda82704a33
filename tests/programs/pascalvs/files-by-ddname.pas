program ddnames;
var source, target: text;
    hidden: record f: text end;
    line: string(40);
procedure start(var f: text);
begin
  rewrite(f)
end;
procedure note;
  var log: text;
begin
  start(log); write(log, 'local')
end;
begin
  reset(source); readln(source, line);
  start(target); writeln(target, line);
  start(hidden.f); writeln(hidden.f, line);
  note
end.
