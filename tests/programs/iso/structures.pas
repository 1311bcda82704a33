(* Variant records, pointers to types not yet declared, strings, PACK and UNPACK. *)
program structures(output);
type link = ^node; handle = ^link; kind = (leaf, sum, nothing); word5 = packed array [1..5] of char;
     node = record
       id: integer;
       case k: kind of
         leaf: (case exact: boolean of true: (whole: integer); false: (part: real));
         sum: (left, right: link);
         nothing: ()
     end;
     empty = record end; vector = array [1..3] of integer; cycle = ^cycle;
     ring = ^slots; slots = array [boolean] of ring;
var t, u: link; h: handle; e, e2: empty; v: ^vector; s, s2: word5; loose: array [0..9] of char;
    i: integer; c: cycle; r: ring; cube: array [boolean, 'a'..'b', -1..0] of record n: integer end;
    bits: packed record on: boolean; small: -4..3; letter: char end;

function number(n: integer): link;
var p: link;
begin new(p, leaf, true); p^.k := leaf; p^.exact := true; p^.whole := n; number := p end;

function worth(p: link): real;
begin
  with p^ do
    case k of
      leaf: if exact then worth := whole else worth := part;
      sum: worth := worth(left) + worth(right);
      nothing: worth := 0
    end
end;

begin
  new(u); u^.k := leaf; u^.exact := false; u^.part := 0.25;
  new(t, sum); t^.k := sum; t^.left := number(3); t^.right := u;
  new(h); h^ := t; writeln(worth(h^):5:2, h^^.left^.whole:2, ord(h^ = t):2, ord(u <> nil):2);
  dispose(t^.left, leaf, true); dispose(t, sum); dispose(h);
  e2 := e; new(v); for i := 1 to 3 do v^[i] := i * i; write(v^[3]:2); dispose(v);
  new(c); c^ := c; new(r); r^[true] := r; r^[false] := nil;
  writeln(ord(c^^ = c):2, ord(r^[true]^[false] = nil):2);
  s := 'apple'; s2 := 'apply';
  writeln(ord(s < s2):1, ord(s >= s2):1, ord(s = 'apple'):1, ord('Zebra' < s):1, ord(s <> s):1);
  for i := 0 to 9 do loose[i] := chr(ord('0') + i);
  pack(loose, 5, s); unpack(s2, loose, 1); write(s, ' '); for i := 0 to 9 do write(loose[i]); writeln;
  cube[true, 'b', -1].n := 5; cube[false] := cube[true];
  bits.on := true; bits.small := -4; bits.letter := 'q';
  writeln(cube[false]['b'][-1].n:1, bits.small:3, bits.letter:2, ord(bits.on):2)
end.
