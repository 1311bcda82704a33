PROGRAM numbers (input, output);
VAR named, nameless : text; line : string[9];
BEGIN
  rewrite(named, 'named'); rewrite(nameless); writeln(nameless, 'kept');
  writeln(fnum(input):1, fnum(output):2, fnum(named) > 2:5, fnum(nameless) > fnum(named):5);
  reset(nameless); readln(nameless, line); writeln(line)
END.
