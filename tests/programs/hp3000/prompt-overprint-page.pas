PROGRAM prompts (output);
VAR f, g : text; line : string[20];
BEGIN
  rewrite(f, 'shown'); prompt(f, 'so far', 1:2);
  reset(g, 'shown'); readln(g, line);
  prompt; overprint(line); overprint; write(linepos(output):1); page; writeln('top')
END.
