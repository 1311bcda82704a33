(* FLAGS: --strict *)
program BLANKS;
var S : STRING(12);
begin
  S := '  a   bc  ';
  WRITELN('|', TRIM(S), '|', LTRIM(S), '|', COMPRESS(S), '|', TRIM('  '), LTRIM(' '), COMPRESS(''), '|');
  S := COMPRESS(LTRIM(TRIM(S)));
  WRITELN(S, INDEX(S, 'bc'):2, INDEX(S, ' '):2, INDEX(S, 'bc '):2, INDEX('aaab', 'aab'):2, INDEX('', 'a'):2)
end.
