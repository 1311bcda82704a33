program overlays(output);
type halves = packed record high, low : 0..255 end;
     cell = record
              serial, spare : integer;
              case integer of
                0 : (word, more : integer);
                1 : (name : alfa);
                2 : (bits : set of 0..63);
                3 : (x : real);
                4 : (parts : array (.1..4.) of halves)
            end;
var c, d : cell; row : array (.1..3.) of cell; i : integer; h : halves;
procedure bump(var n : integer); begin n := n + 1 end;
begin
  c.serial := 9; c.name := 'A   1234';
  writeln(c.word, c.more, c.serial:2);
  c.word := -1; c.more := 1; writeln(card(c.bits):2, 63 in c.bits:5, 32 in c.bits:6);
  c.x := -1; d := c; writeln(d.name(.1.), d.parts(.1.).low:3);
  h.high := 200; h.low := 201; d.parts(.2.) := h; bump(d.word);
  h := d.parts(.2.); writeln(d.name(.3.), h.low:4);
  i := 2;
  with row(.i.) do begin
    i := 3; name := 'ABCDEFGH';
    with parts(.i.) do begin i := 1; high := low end
  end;
  writeln(row(.2.).name)
end.
