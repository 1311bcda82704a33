(* FLAGS: --strict *)
program varstring(output);
type holder = record name: string[5] end;
var a: string[3]; h: ^holder; list: array [1..2] of string[4];
procedure fill(var s: string; c: char);
  procedure add; begin setstrlen(s, strlen(s) + 1); s[strlen(s)] := c end;
begin s := ''; while strlen(s) < strmax(s) do add end;
procedure both(var s, t: string; procedure action(var s: string; c: char));
begin action(s, 's'); action(t, 't') end;
begin
  new(h); fill(a, 'a'); both(h^.name, list[2], fill);
  writeln(a, h^.name, list[2])
end.
