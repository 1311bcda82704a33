program heading(count, output, words);
var count: -5..99; words: packed array [1..6] of char;
begin
  writeln(count:1, '[', words, ']')
end.
