(* The errors of ISO 7185 that stop a program. *)
program errors(input, output);
type colour = (red, green, blue); digit = 0..9; digits = set of digit; link = ^integer;
var which, zero, ten, i: integer; d: digit; k: colour; c: char; x: real; s: digits; p, q: link;
    a: array [1..9] of integer; z: packed array [1..4] of integer; f: file of integer; t: text;
    w: set of 0..200;

procedure take(d: digit); begin i := d end;
function lazy(n: integer): integer; begin if n > 0 then lazy := n end; (* STOPS 27: without a result *)
function narrow: digit; begin narrow := ten end; (* STOPS 28: value out of range *)
procedure past(var v: array [lo..hi: integer] of integer);
begin v[hi + 1] := 0 end; (* STOPS 29: index out of range *)
procedure tail; begin tail end; (* STOPS 30: stack overflow *)
function sum(n: real): real; begin sum := 1 + sum(n + 1) end; (* STOPS 31: stack overflow *)
procedure via(procedure again); begin again end; procedure loop; begin via(loop) end; (* STOPS 32: stack overflow *)

begin
  read(which); zero := which div 1000; ten := zero + 10; k := blue; p := nil; x := 1e300;
  for i := 1 to 9 do a[i] := i;
  writeln('BEFORE');
  case which of
    1: i := a[ten]; (* STOPS 1: index out of range: 10 is not in 1..9 *)
    2: a[zero] := 1; (* STOPS 2: index out of range: 0 is not in 1..9 *)
    3: d := ten; (* STOPS 3: value out of range: 10 is not in 0..9 *)
    4: take(-ten); (* STOPS 4: value out of range *)
    5: k := succ(k); (* STOPS 5: out of range *)
    6: c := chr(ten * 30); (* STOPS 6: out of range *)
    7: s := [ten]; (* STOPS 7: set member out of range *)
    8: begin w := [1, 130]; s := w end; (* STOPS 8: set member out of range: 130 *)
    9: case ten of 1: i := 0 end; (* STOPS 9: no case label for the value: 10 *)
    10: i := ten div zero; (* STOPS 10: division by zero *)
    11: i := ten mod (zero - 3); (* STOPS 11: MOD by zero or a negative number *)
    12: x := ten / zero; (* STOPS 12: division by zero *)
    13: i := maxint - 9 + ten; (* STOPS 13: integer overflow *)
    14: i := sqr(ten * 10000); (* STOPS 14: integer overflow *)
    15: x := x * x; (* STOPS 15: real overflow *)
    16: i := round(x); (* STOPS 16: real too large *)
    17: x := sqrt(-x); (* STOPS 17: SQRT of a negative number *)
    18: x := ln(zero); (* STOPS 18: LN of a number *)
    19: i := p^; (* STOPS 19: NIL *)
    20: begin new(p); q := p; dispose(p); q^ := 1 end; (* STOPS 20: disposed *)
    21: begin new(p); q := p; dispose(p); dispose(q) end; (* STOPS 21: disposed *)
    22: dispose(p); (* STOPS 22: NIL *)
    23: pack(a, ten - 3, z); (* STOPS 23: out of range *)
    24: for d := 5 to ten do i := d; (* STOPS 24: out of range *)
    25: write(ten:zero - 1); (* STOPS 25: field width *)
    26: begin readln; read(c) end; (* STOPS 26: past the end *)
    27: i := lazy(zero);
    28: i := narrow;
    29: past(a);
    30: tail;
    31: x := sum(0);
    32: loop;
    33: write(f, 1); (* STOPS 33: not open for writing *)
    34: begin rewrite(f); get(f) end; (* STOPS 34: not open for reading *)
    35: begin rewrite(f); reset(f); read(f, i) end; (* STOPS 35: past the end *)
    36: begin rewrite(f); write(f, 1); reset(f); put(f) end; (* STOPS 36: being read *)
    37: reset(t); (* STOPS 37: never been written *)
    38: begin rewrite(t); write(t, 'x'); reset(t); read(t, i) end; (* STOPS 38: needs a digit *)
    39: begin rewrite(t); write(t, '2147483648'); reset(t); read(t, i) end; (* STOPS 39: too large *)
    40: begin rewrite(t); write(t, 12); reset(t); read(t, d) end; (* STOPS 40: out of range *)
    41: i := -maxint - ten div 10 (* STOPS 41: integer overflow *)
  end;
  writeln(i, d, ord(k), c, x, ord(1 in s))
end.
