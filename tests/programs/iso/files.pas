(* Buffer variables, and files that are local, in records, in arrays and on the heap. *)
program files(output);
type entry = record key: integer; name: packed array [1..3] of char end;
     numbers = file of integer; holder = record count: integer; f: numbers end;
var f: numbers; e: file of entry; reals: file of real; chars: file of char; t: text;
    pool: array [1..2] of numbers; h: ^holder; one: entry; i, n: integer; x: real; c: char;

procedure double(var v: integer); begin v := v * 2 end;
procedure capital(var c: char); begin c := 'Q' end;

function total(var f: numbers): integer;
var sum: integer;
begin
  sum := 0; reset(f);
  while not eof(f) do begin sum := (sum + f^) mod 1000003; get(f) end;
  total := sum
end;

function nested(depth: integer): integer;
var own: numbers;
begin
  rewrite(own); write(own, depth);
  if depth > 0 then write(own, nested(depth - 1));
  nested := total(own)
end;

begin
  rewrite(f); write(ord(eof(f)):2); reset(f); write(ord(eof(f)):2);
  rewrite(f); for i := 1 to 100000 do write(f, i); write(total(f):7, total(f):7);
  rewrite(f); f^ := 4; double(f^); put(f); reset(f); double(f^); read(f, x); writeln(x:5:1);
  rewrite(e); with e^ do begin key := 1; name := 'one' end; put(e);
  one.key := 2; one.name := 'two'; write(e, one); reset(e); read(e, one);
  writeln(one.name, e^.name:4, e^.key:2);
  rewrite(reals); write(reals, 3, 0.5); reset(reals); read(reals, x); writeln(x + reals^:3:1);
  rewrite(chars); write(chars, 'a', chr(10), chr(13), chr(26)); reset(chars);
  while not eof(chars) do begin read(chars, c); write(ord(c):3) end; writeln;
  for i := 1 to 2 do begin rewrite(pool[i]); write(pool[i], i, i) end;
  new(h); rewrite(h^.f); write(h^.f, 42);
  write(total(pool[1]):3, total(pool[2]):3, total(h^.f):3, nested(50):5); dispose(h);
  n := 0; for i := 1 to 3000 do n := n + nested(1); writeln(n:5);
  rewrite(t); t^ := 'a'; put(t); capital(t^); put(t); writeln(t); writeln(t); write(t, 'last');
  reset(t);
  while not eof(t) do begin if eoln(t) then write('[', t^, ']') else write(t^); get(t) end;
  output^ := '!'; put(output); writeln
end.
