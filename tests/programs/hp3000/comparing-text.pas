(* FLAGS: --strict *)
program comparing(output);
var s: string[4]; t: string[9]; p: packed array [1..4] of char;
procedure show(b: boolean); begin write(ord(b):1) end;
begin
  s := 'ab'; t := 'ab '; p := 'ab';
  show(s = t); show(s < t); show(s = 'ab'); show(s = 'ab '); show('b' > s); show(s > ''); writeln;
  show(p = 'ab'); show('ab ' = p); show(p > 'a'); show(p = ''); writeln;
  show('ab' = 'ab  '); show('a' = 'a '); show('' = ' '); show('ab' < 'abc'); show('a' > 'a'#1);
  writeln;
  s := #200; show(s > 'z'); show('' = 'x'); writeln
end.
