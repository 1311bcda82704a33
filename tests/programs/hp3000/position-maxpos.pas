PROGRAM positions (output);
VAR f : FILE OF integer; n : integer;
BEGIN
  rewrite(f); write(position(f):2); write(f, 1, 2, 3); writeln(position(f):2);
  reset(f); write(position(f):2); read(f, n, n); write(position(f):2);
  get(f); writeln(position(f):2);
  open(f); writeln(position(f):2, eof(f):6, maxpos(f));
  seek(f, 3); write(eof(f):6); get(f); n := f^; write(position(f):2, eof(f):6);
  get(f); write(eof(f):6); seek(f, 9); writeln(position(f):2, eof(f):6)
END.
