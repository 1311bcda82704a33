(* FLAGS: --strict *)
program literals(output);
const bell = #G; mixed = 'a'#9'b'#0#255'''';
var s: string[10]; p: packed array [1..4] of char; c: char; i: integer;
begin
  s := #80#65#83'cal'; writeln(s);
  s := #g#@#[#\#]#^#_;
  for i := 1 to strlen(s) do write(ord(s[i]):3);
  writeln(ord(bell):3);
  s := mixed;
  for i := 1 to strlen(s) do write(ord(s[i]):4);
  writeln;
  s := ''; p := ''; writeln(strlen(s):1, '[', p, ']');
  c := 'x'; p := 'x'; s := 'x'; writeln(c, p, s, '|');
  s := #27'1'#1'7??/'; writeln(strlen(s):1)
end.
