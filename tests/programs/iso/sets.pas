(* Sets of one word and of many, with negative members, and operands of different bases. *)
program sets(output);
type day = (mon, tue, wed, thu, fri); signed = set of -100..100;
var small: set of 0..63; edge: set of 60..70; wide: set of 0..1000; minus: signed;
    far: set of 5000..5010; letters: set of char; days: set of day; truth: set of boolean;
    i, j: integer; c: char; d: day;

procedure list(s: signed);
var i: integer;
begin for i := -200 to 200 do if i in s then write(' ', i:1); writeln('.') end;

procedure bit(b: boolean); begin write(ord(b):1) end;

begin
  small := [0, 31, 32, 63]; edge := [63..65]; minus := [-100, -65..-63, -1, 0, 100];
  list(small); list(small + edge); list(small * edge); list(edge - small); list(minus);
  list(minus * small); list([]);
  i := -2; j := 1; list([i..j]); list([j..i]); list([i, j * 70] + edge); list(minus - [-70..i]);
  wide := [63, 64, 65, 999]; bit(edge <= wide); bit(wide >= edge); bit(wide = edge);
  wide := wide - [999]; bit(wide = edge); bit(edge <> wide); bit([] <= minus); bit([] = []);
  small := wide - [64, 65]; bit(small = [63]); writeln;
  far := [5001, 5008..5010]; i := 5009; bit(i in far); bit(i - 5000 in far); bit(far * small = []);
  i := maxint; bit(i in small); bit(-i in minus); bit(i in [1, i]); bit(64 in small);
  i := -1; bit(i in small); bit(i in [-5..5]); writeln;
  letters := ['a'..'e', chr(255), chr(0)] - ['b', 'd'];
  for c := chr(0) to chr(255) do if c in letters then write(ord(c):4); writeln;
  days := [mon..fri] - [succ(mon)]; for d := mon to fri do bit(d in days);
  truth := [i < 0]; bit(true in truth); bit(false in truth); writeln;
  wide := []; for i := 1 to 31 do wide := wide + [i * i];
  wide := [2] + wide - wide * [10..1000]; list(wide)
end.
