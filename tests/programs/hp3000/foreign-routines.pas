(* FLAGS: foreign.c *)
program foreign(output);
var n: integer; s: string[9];
function add(a, b: integer): integer; external spl;
function some(a: integer; var b: integer; c: integer): integer; external spl variable;
procedure scale(factor: integer; var n: integer); external fortran;
procedure shout(var s: string); external cobol;
begin
  n := 20; s := 'abc';
  writeln(add(1, 2):1, some(1, n, 300):4, some(1, , 300):4, some(, n):4);
  scale(3, n); shout(s); writeln(n:1, s)
end.
