program filetypes;
type holder = record id: integer; data: file of integer; notes: text end;
var  many: array [1..2] of text;
     one: holder;
     made: @holder;
     i: integer;
     s: string(20);
procedure fill(var h: holder; n: integer);
begin
  rewrite(h.data); write(h.data, n, n + 1); close(h.data);
  rewrite(h.notes); write(h.notes, 'note', n:2)
end;
procedure show(var h: holder);
begin
  update(h.data); get(h.data); h.data@ := h.data@ * 10; put(h.data);
  reset(h.data);
  while not eof(h.data) do begin read(h.data, i); write(i:3) end;
  reset(h.notes); readln(h.notes, s); writeln(' ', s)
end;
begin
  for i := 1 to 2 do begin rewrite(many[i]); writeln(many[i], 'element', i:2) end;
  for i := 2 downto 1 do begin reset(many[i]); readln(many[i], s); writeln(s) end;
  new(made);
  fill(one, 1); fill(made@, 5); show(one); show(made@);
  rewrite(made@.notes, 'NAME=kept.txt'); write(made@.notes, 'closed by DISPOSE');
  dispose(made);
  reset(one.notes, 'NAME=kept.txt'); readln(one.notes, s); writeln(s)
end.
