PROGRAM names (output, customerfile);
VAR customerfile, scratch : text; line : string[20];
BEGIN
  reset(scratch); writeln(eof(scratch));
  rewrite(scratch); writeln(scratch, 'nameless'); reset(scratch); readln(scratch, line);
  rewrite(customerfile, 'other'); writeln(customerfile, 'lost');
  rewrite(customerfile); writeln(customerfile, 'still the other'); close(customerfile);
  rewrite(customerfile); writeln(customerfile, line)
END.
