PROGRAM opening (output);
VAR f : text; g : FILE OF integer; n : integer;
    name : PACKED ARRAY [1..12] OF char; line : string[20];
BEGIN
  name := 'notes';
  append(f, name, ' nocctl , Shared '); write(f, 'one');
  append(f); writeln(f, 'two');
  append(f, 'unended'); writeln(f, 'added');
  reset(f, 'NOTES', 'EXCLUS');
  WHILE NOT eof(f) DO BEGIN readln(f, line); writeln(line) END;
  rewrite(g, 'numbers'); write(g, 1, 2);
  append(g); write(g, 3); writeln(position(g):1);
  open(g, 'numbers', 'SHARED'); readdir(g, 3, n); writeln(n:1)
END.
