(* FLAGS: --strict *)
program PARTS;
var S : STRING(5);
begin
  S := 'vwxyz';
  WRITELN(SUBSTR(S, 2, 3), '|', SUBSTR(S, 4), '|', SUBSTR(S, 6), '|', SUBSTR(S, 3, 0), '|', SUBSTR('abc', 2));
  WRITELN(DELETE(S, 2, 3), '|', DELETE(S, 3), '|', DELETE(S, 1), '|', DELETE(S, 5, 1), '|', S);
  S := DELETE(S, 1, 1); S := SUBSTR(S, 2); WRITELN(S, DELETE(DELETE(S || S, 1, 1), 2, 1))
end.
