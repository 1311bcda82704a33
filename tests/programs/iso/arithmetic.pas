(* Operators and the required functions, with the precedence that C does not share. *)
program arithmetic(output);
const big = 2147483647; small = -big; half = 0.5; minus = -half;
var i, j, k: integer; x: real; a, b, c: boolean; u: 0..255; v: 0..65535;
begin
  for i := -7 to 7 do write(i div 3:3); writeln;
  for i := -7 to 7 do write(i mod 3:3); writeln;
  for i := -7 to 7 do write(i mod 4:3); writeln;
  i := 7; j := -2; k := 3;
  writeln(-i mod k:3, (-i) mod k:3, i div j:3, i - (j - k):3, i - (-j):3, -(-i):3, i * (k div 2):3,
          i * k div 2:3, i mod (k * 2):3, abs(j) + sqr(j):3, sqr(i + 1):3);
  writeln(big:11, small:12, small + big:2, big div 2 * 2:11, small mod 10:2);
  u := 200; v := 40000; writeln(u + u:4, u - v:7, v * u:8, v * v:11, -u:5);
  x := i / j; writeln(x:6:2, 1 / 4:6:2, i / 2 * 2:6:2, i / (2 * 2):6:2, minus:6:2, 1 - minus:6:2);
  writeln(trunc(x):3, round(x):3, trunc(-x):3, round(-x):3, round(0.4):3, round(-0.4):3);
  writeln(sqrt(2):9:5, sin(1):9:5, cos(1):9:5, 4 * arctan(1):9:5, exp(1):9:5, ln(10):9:5);
  writeln(abs(x):5:1, sqr(x):6:2, 1e3:7:1, 25E-2:5:2, 007:2, 0010.50:5:1);
  for a := false to true do for b := false to true do for c := false to true do
    write(' ', ord(a or b and c):1, ord(not a = b):1, ord((a = b) = c):1, ord(a <= b):1,
          ord(not (a and b) or c):1, ord(a < (b <> c)):1);
  writeln;
  writeln(ord(odd(-3)):2, ord(odd(j)):2, ord(i = 7.0):2, succ(-1):2, pred(0):3, ord(pred(true)):2)
end.
