program updating;
var f: file of integer;
    i: integer;
procedure show;
begin
  reset(f);
  while not eof(f) do begin read(f, i); write(i:3) end;
  writeln
end;
begin
  rewrite(f); write(f, 1, 2); seek(f, 5); write(f, 5, 6); seek(f, 3); write(f, 3);
  writeln(eof(f):6); show;
  update(f); f@ := 10; put(f); f@ := 11; put(f); get(f); write(f@:3);
  seek(f, 4); write(f@:3); f@ := 40; put(f); get(f); writeln(f@:3);
  get(f); get(f); writeln(eof(f):6); f@ := 70; put(f); show;
  seek(f, 7); get(f); write(f@:3); seek(f, 1); get(f); write(f@:3); get(f); writeln(f@:3)
end.
