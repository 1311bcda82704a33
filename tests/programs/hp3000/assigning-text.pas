(* FLAGS: --strict *)
program assigning(output);
var s: string[4]; t: string[40]; p: packed array [1..4] of char; q: packed array [1..4] of char;
    one: packed array [1..1] of char;
begin
  t := 'abcd'; s := t; p := 'xy'; q := p; one := 'z'; t := 'q';
  writeln(s, '|', q, '|', one, '|', t, strlen(t):2)
end.
