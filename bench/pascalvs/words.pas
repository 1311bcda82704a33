(* Varying strings: lines are split into words, which are counted in a hash table. *)
program words(input, output);
const slots = 4093;
type word = string(24);
var table: array[0..slots] of record key: word; count: integer end;
    line, rest, joined: string(200);
    blank, distinct, sum, i: integer;

procedure note(const w: string);
var slot, i: integer;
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
  for i := 0 to slots do table[i].count := 0;
  distinct := 0; sum := 0;
  while not eof do begin
    readln(line);
    rest := substr(line, index(line, 'THE')) || ' ';
    joined := '';
    while length(rest) > 0 do begin
      blank := index(rest, ' ');
      if blank > 4 then note(substr(rest, 1, 3)) else note(substr(rest, 1, blank - 1));
      joined := substr(rest, 1, blank - 1) || '-' || joined;
      rest := delete(rest, 1, blank)
    end;
    sum := sum + index(joined, 'FOX') mod 7
  end;
  writeln(distinct:10, sum:10)
end.
