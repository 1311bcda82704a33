(* FLAGS: --strict *)
program TOKENS;
var S : STRING(60); AT : INTEGER; WORD : ALPHA;
begin
  AT := 2; TOKEN(AT, ', Word+', WORD); WRITELN(WORD, AT:1);
  S := ' $a_1:=12x<>(b||c)..  '; AT := 1;
  repeat TOKEN(AT, S, WORD); WRITE(TRIM(STR(WORD)), '|') until WORD = ' ';
  WRITELN(AT - LENGTH(S):1);
  AT := 1; TOKEN(AT, 'last   ', WORD); WRITELN(AT:1)
end.
