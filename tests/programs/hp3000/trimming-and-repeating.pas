(* FLAGS: --strict *)
program trimming(output);
var s: string[20]; n: integer;
begin
  s := '  a b  '; n := 3;
  writeln('[', strltrim(s), '][', strrtrim(s), '][', strltrim(strrtrim(s)), '][', strltrim('  '), ']');
  s := strltrim(s); s := strrpt(str(s, 1, 2), n);
  writeln('[', s, '][', strrpt(s, n - 3), '][', strrpt('=', 4), ']')
end.
