(* ISO 7185, 6.9.3: default widths, cut strings, and both forms of a real. *)
program formats(output);
var w: integer; s: packed array [1..5] of char;
begin
  s := 'hello';
  writeln(42, -42, true, false, 'c', s);
  for w := 1 to 6 do write('[', -123:w, '|', s:w, '|', true:w, '|', 'c':w, ']'); writeln;
  writeln(1.5:1, -1.5:9, 12345.678:12, 0.0:10, 9.996:10, 1e-100:10);
  writeln(0.125:1:2, 2.5:5:1, -0.375:7:2, 999.9996:1:3, 1e15:1:1, 0.001:6:1);
  writeln('100% \n ??/ "q" /* ', '''', '\');
  writeln(0:70)
end.
