(* Assignments to reals share one check, which must still name the first that overflowed. *)
program shared(input, output);
type point = record x, y: real end;
var
  which: integer;
  big, zero, a, b, c, d, e: real;
  p: point;
  v: array [1..3] of real;

function size(n: integer): real;
begin
  if which = n then size := big else size := 1
end;

procedure five(f1, f2, f3, f4, f5: real);
begin
  a := f1 * f1; (* STOPS 1: real overflow *)
  b := f2 * f2 + a; (* STOPS 2: real overflow *)
  c := f3 * f3 - b; (* STOPS 3: real overflow *)
  d := f4 * f4 * c; (* STOPS 4: real overflow *)
  e := f5 * f5 + d (* STOPS 5: real overflow *)
end;

procedure aliased(var first, second: point; f: real);
begin
  first.x := f * f; (* STOPS 6: real overflow *)
  second.x := zero * zero
end;

procedure elements(i, j: integer; f, g: real);
begin
  v[i] := f * f; (* STOPS 7: real overflow *)
  v[j] := zero * zero;
  v[1] := zero * zero; v[2] := g * g; (* STOPS 8: real overflow *)
  v[3] := g * g
end;

procedure overwritten(f, g: real; i: integer);
begin
  a := f * f; (* STOPS 9: real overflow *)
  a := zero * zero;
  b := g * g; (* STOPS 10: real overflow *)
  c := v[i] * g
end;

procedure joint(f, g, h: real);
begin
  a := f / (1 / f); (* STOPS 11: real overflow *)
  b := zero / (big - g); (* STOPS 12: division by zero *)
  c := sqrt(h * h) (* STOPS 13: real overflow *)
end;

begin
  readln(which);
  big := 1e308;
  zero := 0;
  (* No term overflows, though their sum would. *)
  a := big * (zero + 1);
  b := big * (zero + 1);
  c := sqrt(-zero * big);
  writeln('BEFORE');
  five(size(1), size(2), size(3), size(4), size(5));
  aliased(p, p, size(6));
  elements(2, 2, size(7), size(8));
  overwritten(size(9), size(10), 1 + 3 * ord(which = 10));
  joint(size(11), size(12), size(13));
  if which = 14 then a := sqrt(big * (zero - 1)); (* STOPS 14: negative *)
  writeln(a, b, c, d, e, p.x, v[1])
end.
