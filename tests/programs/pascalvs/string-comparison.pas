(* FLAGS: --strict *)
program ORDERING;
var S, T : STRING(8); A : ALFA; C : CHAR;
begin
  S := 'ab'; T := 'ab   '; A := 'ab'; C := 'a';
  WRITELN(S = T:2, S <> T:2, S < T:2, S <= T:2, S = STR(A):2, A = 'ab':2, 'ab ' = A:2, S > STR(C):2);
  T := 'AB'; WRITELN(S < T:2, T < '12':2, S > '':2, '' = '  ':2, S < 'ab1':2, A > 'a':2);
  T := 'ab' || '00'XC; WRITELN(T < S:2, A = 'ab         ':2, S = 'a':2, '' = 'a':2, 'a' > '':2)
end.
