program lines(output);
begin
  writeln(' single'); writeln('0double'); writeln('+over');
  page(output); writeln(' top')
end.
