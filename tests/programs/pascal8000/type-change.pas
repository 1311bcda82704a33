program changes(output);
type quad = packed array (.1..4.) of char;
     pair = array (.1..2.) of integer;
     link = @integer;
     node = record
              next : link;
              case named : boolean of true : (name : quad); false : (count : integer)
            end;
     three = array (.1..3.) of integer;
var q : quad; i : integer; n : node; t : three; p : link; a : alfa;
begin
  q := 'fred'; i := integer(q); writeln(i, quad(i):5);
  i := 193; writeln(char(i), boolean(i):5);
  a := alfa(q); writeln(a(.4.), ord(a(.5.)):2, quad(a):5);
  new(p); p@ := 77;
  n.next := p; n.named := true; n.name := 'A   ';
  t := three(n); writeln(t(.2.):1, t(.3.), t(.1.) = integer(p):5);
  t(.2.) := 0; t(.3.) := 12; n := node(t);
  writeln(n.named, n.count:3, n.next@:3);
  i := integer(p); p := nil; p := link(i); writeln(p@:2)
end.
