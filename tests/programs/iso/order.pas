(* Operands and arguments are evaluated once, from left to right. *)
program order(output);
type pair = record x, y: integer end;
var n, i: integer; a: array [1..9] of integer; r: array [1..3] of pair; s: set of 0..20;
    f: array [1..2] of text; z: packed array [1..2] of integer; x: real;

function next: integer; begin n := n + 1; next := n end;
function say(v: integer): integer; begin write('<', v:1, '>'); say := v end;
function bump(var v: integer): integer; begin v := v + 10; bump := v end;
procedure show(a, b, c: integer); begin write(a:3, b:3, c:3) end;

begin
  n := 0; show(next, next, next); show(n, next, n); writeln;
  n := 0; write(next - next:3, next * 10 + next:3, n + next:3, next + n:3); writeln;
  i := 1; write(i + bump(i):3); show(i, bump(i), i); writeln;
  writeln(say(1):2, say(2) + say(3) * say(4):3, say(5):say(6));
  n := 0; write(sqr(next):2, abs(-next):2, next mod 2:2, ord(odd(next)):2, succ(next):2, n:2); writeln;
  n := 0; s := [next, next..next + 1, 2 * next];
  for i := 0 to 20 do if i in s then write(i:2);
  n := 0; write(ord(next in [2..3, 5, 1]):2, ord(next < next):2); writeln(n:2);
  n := 0; for i := next to next + 1 do write(i:2); writeln(n:2);
  n := 0; with r[next] do begin x := 7; y := 8 end; r[next] := r[1]; write(r[2].y:2);
  case next of 2: write(' two'); 3: write(' three') end; writeln(n:2);
  n := 0; while next + next < 10 do write('w'); repeat write('r') until next - next + n > 8;
  if n = 0 then write('a') else if next - next = -1 then write('b'); writeln(n:3);
  n := 0; rewrite(f[next]); n := 0; writeln(f[next], 4, 5); reset(f[1]);
  n := 0; read(f[next], i, a[i]); writeln(n:2, a[4]:2);
  for i := 1 to 9 do a[i] := i;
  n := 2; pack(a, next, z); x := next / next; writeln(z[1]:2, z[2]:2, x:4:1)
end.
