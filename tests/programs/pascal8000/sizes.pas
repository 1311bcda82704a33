program sizes(output);
type bytes = packed array (.1..24.) of 0..255;
     loose = record c : char; b : boolean; x : real; s : set of 0..9 end;
     tight = packed record c : char; b : boolean; n : 0..256; d : 0..255 end;
     inner = record t : tight; c : packed array (.1..3.) of char end;
     table = array (.1..2.) of tight;
var l : loose; t : tight; i : inner; a : table;
procedure show(b : bytes; count : integer);
  var k : integer;
begin for k := 1 to count do write(b(.k.):4); writeln end;
begin
  l.c := 'A'; l.b := true; l.x := 1; l.s := (.0, 9.);
  show(bytes(l), 18);
  t.c := 'A'; t.b := true; t.n := 256; t.d := 255;
  show(bytes(t), 10);
  i.t := t; i.c := 'abc'; (* a record has no padding at its end *)
  show(bytes(i), 13);
  a(.1.) := t; a(.2.) := t; (* but an element of an array has *)
  show(bytes(a), 14)
end.
