program heap(input, output);
type holder = record log: text; case big: boolean of true: (n: integer); false: () end;
var n: integer; p, q: ^holder; f: text; s: string[6];
    loose: array [0..7] of char; tight: packed array [1..6] of char;
begin
  read(n);
  new(p, true); rewrite(p^.log, 'kept'); writeln(p^.log, 'BEFORE'); q := p; dispose(p, true);
  reset(f, 'kept'); read(f, tight); unpack(tight, loose, 2); tight := ''; pack(loose, 2, tight);
  writeln(tight);
  case n of
    1: dispose(q, true); (* STOPS 1: disposed *)
    2: pack(loose, ord(tight[1]), tight); (* STOPS 2: out of range *)
    3: unpack(tight, loose, ord(tight[1])); (* STOPS 3: out of range *)
    4: begin p := nil; dispose(p) end (* STOPS 4: NIL *)
  end
end.
