(* FLAGS: --dialect=hp3000 *)
program mixing(output);
var s: string[4]; p: packed array [1..4] of char; q: packed array [1..5] of char; c: char;
    none: string[0]; (* ERROR: 1 to 32767 *)
    huge: string[32768]; (* ERROR: 1 to 32767 *)
    bare: string; (* ERROR *)
procedure copy(s: string); begin end; (* ERROR *)
procedure change(var s: string); begin end;
begin
  s := p; (* ERROR *)
  s := c; (* ERROR *)
  p := s; (* ERROR *)
  c := s; (* ERROR *)
  q := p; (* ERROR *)
  s := 'abcde'; (* ERROR: room for 4 *)
  p := 'abcde'; (* ERROR *)
  if s = p then; (* ERROR *)
  if s = c then; (* ERROR *)
  if p = q then; (* ERROR *)
  if p = 'abcde' then; (* ERROR *)
  s := s + c; (* ERROR: a string to join *)
  s := p + s; (* ERROR: a string to join *)
  change(p); (* ERROR *)
  change('ab'); (* ERROR *)
  strappend(p, 'a'); (* ERROR: a string variable *)
  writeln(strlen(p)) (* ERROR: a string *)
end.
