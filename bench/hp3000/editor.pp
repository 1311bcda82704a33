{ editor.pas for Free Pascal. }
program editor;
type line = string[150];
var text, greatest, mirror: line; at: longint;

procedure replace(var s: line; old, new: line);
var at: longint;
begin
  at := pos(old, s);
  while at <> 0 do begin delete(s, at, length(old)); insert(new, s, at); at := pos(old, s) end
end;

function reversed(s: line): line;
var result: line; i: longint;
begin
  result := '';
  for i := length(s) downto 1 do result := result + s[i];
  reversed := result
end;

begin
  while not eof do begin
    readln(text);
    replace(text, 'FOX', 'BADGER'); replace(text, 'O', '0'); replace(text, 'LAZY', 'IDLE');
    mirror := reversed(text);
    if mirror > greatest then greatest := mirror;
    at := pos('NUMBER', text);
    writeln(copy(text, at, 12) + ': ' + copy(mirror, 1, 20))
  end;
  writeln(greatest)
end.
