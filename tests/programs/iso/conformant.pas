(* ISO 7185 level 1. *)
program conformant(output);
type colour = (red, green, blue);
var a: array [-2..2] of integer; b: array [7..8] of integer; m: array [1..2, 0..2] of integer;
    shade: array [colour] of real; tally: array ['a'..'c'] of integer; i, j: integer;

function sum(var v: array [lo..hi: integer] of integer): integer;
var total: integer;
  procedure add(i: integer); begin if i <= hi then begin total := total + v[i]; add(i + 1) end end;
begin total := 0; add(lo); sum := total end;

procedure spoil(v: array [lo..hi: integer] of integer);
begin v[lo] := 100; a[2] := 0; write(lo:3, hi:3, sum(v):4) end;

procedure rows(var g: array [r1..r2: integer; c1..c2: integer] of integer);
var r: integer;
begin g[r1] := g[r2]; g[r1, c2] := 0; for r := r1 to r2 do write(sum(g[r]):4); writeln(c1:2, c2:2) end;

procedure copy(var x, y: array [lo..hi: integer] of integer); begin x := y end;

procedure backwards(s: packed array [one..n: integer] of char);
var i: integer;
begin for i := n downto one do write(s[i]) end;

procedure ends(var v: array [f..l: colour] of real; var t: array [p..q: char] of integer);
begin v[l] := 2.5; t[succ(p)] := 4; write(ord(f):2, ord(l):2, p:2, q) end;

procedure apply(function f(var v: array [lo..hi: integer] of integer): integer);
begin writeln(f(b):3) end;

begin
  for i := -2 to 2 do a[i] := i + 3;
  b[7] := 10; b[8] := 20; write(sum(a):3, sum(b):3); spoil(a); writeln(a[-2]:2);
  for i := 1 to 2 do for j := 0 to 2 do m[i, j] := 10 * i + j;
  rows(m); copy(m[1], m[2]); writeln(m[1, 2]:3);
  backwards('drawer'); backwards(' on '); ends(shade, tally); writeln(shade[blue]:4:1, tally['b']:2);
  apply(sum)
end.
