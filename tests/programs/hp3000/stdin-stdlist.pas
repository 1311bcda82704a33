PROGRAM standard (input, output);
VAR keys, screen, nothing : text; line : string[20];
BEGIN
  reset(keys, '$STDINX'); rewrite(screen, '$stdlist'); rewrite(nothing, '$NULL');
  readln(line); writeln(screen, line); writeln(nothing, line);
  readln(keys, line); writeln(line);
  reset(nothing); writeln(eof(nothing))
END.
