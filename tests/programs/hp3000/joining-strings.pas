(* FLAGS: --strict *)
program joining(output);
type name = string[20];
var s, t: name;
function changed: name; begin t := 'new'; changed := '+' end;
begin
  s := 'a' + 'b'; s := s + s + 'c'; s := '<' + s + '>'; writeln(s);
  s := str(s, 2, 2) + '' + strrpt('-', 2) + str(s, 1, 1); writeln(s, strlen(s + s):3);
  t := 'old'; writeln(t + changed + t)
end.
