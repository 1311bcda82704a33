{ report.pas for Free Pascal. }
program report;
type item = record number, amount: longint; remark: string[40] end;
var items: file of item; it: item; rest, line, part: string[100];
begin
  assign(items, 'items.dat'); rewrite(items);
  while not eof do begin
    readln(it.number, it.amount, rest);
    it.remark := copy(rest, pos('QUICK', rest), 24);
    if odd(it.amount) then write(items, it)
  end;
  reset(items);
  while not eof(items) do begin
    read(items, it);
    str(it.number:8, line); str(it.amount:8, part);
    writeln(line + part + ' ' + it.remark + stringofchar('.', 30 - length(it.remark)))
  end;
  close(items); erase(items)
end.
