(* Loops that reach the end of a type, limits that are taken once, CASE and WITH. *)
program statements(output);
type colour = (red, green, blue); byte = 0..255; point = record x, y: integer end;
var i, j, n: integer; b: byte; c: char; k: colour; t: boolean; s: -128..127;
    row: array [1..3] of point; p, q: ^point;

function sign(n: integer): integer;
begin sign := 0; if n <> 0 then if n > 0 then sign := 1 else sign := -1 end;

begin
  n := 0; for i := maxint - 2 to maxint do n := n + 1; write(n:4);
  n := 0; for i := -maxint + 1 downto -maxint do n := n + 1; write(n:4);
  n := 0; for b := 0 to 255 do n := n + 1; write(n:4);
  n := 0; for b := 255 downto 0 do n := n + 1; write(n:4);
  n := 0; for s := -128 to 127 do n := n + s; write(n:5);
  n := 0; for c := chr(0) to chr(255) do n := n + ord(c); writeln(n:6);
  for k := blue downto red do write(ord(k):2);
  for t := false to true do write(ord(t):2);
  for t := true downto false do write(ord(t):2);
  writeln;
  n := 3; for i := 1 to n do begin n := n + 1; write(i:2) end; write(n:2);
  i := 2; for i := i + 1 to i + 3 do write(i:2);
  n := 300; j := -5; for b := n to j do write('never');
  writeln;
  j := maxint; n := 0; for i := j - 1 to j do n := n + 1; write(n:2);
  n := 27; i := 0;
  repeat if odd(n) then n := 3 * n + 1 else n := n div 2; i := i + 1 until n = 1;
  while false do; repeat until true; begin end;
  writeln(i:4, sign(-4):3, sign(0):3, sign(9):3);
  for i := -2 to 3 do
    case i * 1000000 of
      -2000000, 3000000: write('a');
      -1000000: ;
      0: case odd(i) of true: write('b'); false: write('c') end;
      1000000: if i > 1 then write('d');
      2000000: for j := 1 to 2 do case j of 1: write('e'); 2: write('f') end;
    end;
  for c := 'x' to 'z' do case c of 'x', 'z': write(c); 'y': write('''') end;
  c := chr(200); write(ord(c > 'z'):2, ord(succ(c)):4);
  writeln;
  for i := 1 to 3 do with row[i] do begin x := i; y := -i end;
  i := 1; with row[i] do begin i := 3; x := 50 end;
  new(p); new(q); p^ := row[1]; q^ := row[2];
  with p^ do begin p := q; write(x:3) end;
  with row[1], row[3] do write(x:3);
  writeln(row[1].x:3, p^.y:3)
end.
