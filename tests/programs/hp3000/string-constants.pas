(* FLAGS: --strict *)
program strings(output);
type line = string[10];
const dash = '-'; hello = line['he', 2 of 'l', 'o']; rule = line[10 of dash]; one = line['x'];
      twice = line[2 of 'ab'];
var s: line; p: packed array [1..7] of char; i: integer;
begin
  s := hello; p := hello; i := 2;
  writeln(s, '|', p, '|', rule, strlen(hello):2, hello[i], one[1], twice);
  writeln(s = hello, p = hello, hello < 'help', ' ', hello + one)
end.
