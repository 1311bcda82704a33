program records;
var lines: text;
    pairs: file of packed array [1..2] of char;
begin
  rewrite(lines); writeln(lines, '1short'); page(lines); write(lines, 'unended');
  rewrite(pairs); write(pairs, 'ab', 'cd')
end.
