program marks(input, output);
var n: integer; outer, inner: ^char; old, young: ^integer; log: ^text; f: text; s: string[6];
begin
  read(n); new(old); old^ := 7;
  mark(outer); new(young); mark(inner); new(log); rewrite(log^, 'kept'); writeln(log^, 'BEFORE');
  release(outer);
  reset(f, 'kept'); read(f, s);
  if old^ = 7 then writeln(s);
  case n of
    1: young^ := 1; (* STOPS 1: does not lead *)
    2: release(inner); (* STOPS 2: MARK *)
    3: release(outer); (* STOPS 3: MARK *)
    4: release(old) (* STOPS 4: MARK *)
  end
end.
