PROGRAM deferred (input, output);
VAR f : FILE OF integer; n : integer;
BEGIN
  get; output^ := input^; put; writeln;
  open(f); write(f, 10, 20, 30, 40, 50);
  seek(f, 1); get(f); write(position(f):2, f^:3, f^:3);
  read(f, n); write(n:3, f^:3); get(f); get(f); writeln(f^:3);
  { A GET that is never looked at leaves the position alone; one that is, moves it. }
  seek(f, 2); get(f); write(f, 21);
  seek(f, 3); get(f); f^ := f^ + 1; put(f);
  reset(f); WHILE NOT eof(f) DO BEGIN write(f^:3); get(f) END; writeln
END.
