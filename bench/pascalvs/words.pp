{ words.pas for Free Pascal. }
program words;
const slots = 4093;
var table: array[0..slots] of record key: string[24]; count: longint end;
    line, rest, joined: string[200];
    blank, distinct, sum: longint;

procedure note(const w: shortstring);
var slot, i: longint;
begin
  slot := 0;
  for i := 1 to length(w) do slot := (slot * 31 + ord(w[i])) mod slots;
  while (table[slot].count <> 0) and (table[slot].key <> w) do slot := (slot + 1) mod slots;
  with table[slot] do begin
    if count = 0 then begin key := w; distinct := distinct + 1 end;
    count := count + 1
  end
end;

begin
  while not eof do begin
    readln(line);
    rest := copy(line, pos('THE', line), 200) + ' ';
    joined := '';
    while length(rest) > 0 do begin
      blank := pos(' ', rest);
      if blank > 4 then note(copy(rest, 1, 3)) else note(copy(rest, 1, blank - 1));
      joined := copy(rest, 1, blank - 1) + '-' + joined;
      delete(rest, 1, blank)
    end;
    sum := sum + pos('FOX', joined) mod 7
  end;
  writeln(distinct:10, sum:10)
end.
