(*$U+ only 72 columns count *)
$title the forms of Pascal 8000
program language(input, output, ledger);                                SEQ00010
const odds = (. 1, 3, 61..63 .);
type day = (mon, tue, wed);
     quad = packed array (.1..4.) of char;
     octet = packed array (.1..8.) of char;
     row = array (.1..2.) of integer;
     bits = set of 0..63;
     entry = record tag : quad; size : integer end;
     link = @node;
     node = record case kind : day of mon, tue : (); wed : (n : integer)
            end;
var $total, long_name_one, i : integer; d : day; q : quad; o : octet;
    grid : array (.1..2.) of row; r : row; s : bits; e : entry;
    p, top : link; a : alfa; c : char;
value grid := (# 1, 2, 3, -4 #); e := (# 'AB12', 258 #); $total := 7;
$space 2
function twice(n : 0..9) : 0..99; begin twice := 2 * n end;
procedure show(n : integer); begin write(n:3) end;
procedure apply(function f(integer) : integer;
                procedure g(integer), h(integer));
begin g(f(4)); h(f(1)); writeln end;
procedure save;
  var ledger : file of integer;
begin rewrite(ledger); write(ledger, 41) end;
function saved : integer;
  const base = (# 1, 100 #) : row;
  var ledger : file of integer;
begin reset(ledger); saved := ledger@ + base(.2.) end;

procedure classify(n : integer);
begin
  loop until small, large:
    case n of 0..9 : small; else : n := n - 100; 50 : exit end;
    loop if n < 0 then large; exit end
  postlude
    large : write(' large');
    small : write(' small')
  end
end;

begin
  long_name_two := 2 ** 3 ** 2;
  writeln(long_name_one, -2 ** 2:3, (-7) mod 3:3, 4.0 ** (-1):5:2,
          16 ** 0.5:4:1, grid(.2, 2.):3, $total:2, -maxint - 1);
  writeln(1.5, true, false, 'wide':2, 'x':0, 12345:1);
  writeln(ord('a'):4, ord('A'):4, ord('0'):4, chr(90), 'z' < 'A',
          succ('I') = 'J');
  i := 1;
  writeln((i ~= 2) & ~(i > 1), (i ^= 1) | ^ odd(i), 1 ^= i + 1);
  forall i in odds + (.0.) do write(i:3);
  forall d in (.wed, mon.) do write(ord(d):2);
  writeln(card(odds):2);
  apply(twice, show, show);
  classify(5); classify(99); classify(150); classify(103); writeln;
  q := 'A  1'; i := 193; s := (.0, 63.); r := row(s);
  writeln(integer(q), char(i), r(.1.), r(.2.));
  o := octet(e); e.size := 0; e := entry(o);
  writeln(o(.1.), ord(o(.7.)):2, ord(o(.8.)):2, e.size:4, e.tag);
  mark(top); new(p, wed); write(ord(p@.kind):1);
  release(top); release(top);
  save; writeln(saved:4);
  read(a:3, c); readln(q); writeln(a, c, q, '.');
  date(a); write(a(.3.), a(.6.)); time(a); writeln(a(.3.), a(.6.));
  page(output); writeln(' end')
end.
