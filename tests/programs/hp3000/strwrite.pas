PROGRAM writes (output);
VAR s : string[40]; t : integer;
BEGIN
  s := '';
  strwrite(s, 1, t, 100:1); strwrite(s, t, t, ' ', 99:1, true:5); writeln(s, t:3);
  s := 'a long tail that outlasts the new text';
  strwrite(s, 3, t, 1234:4); writeln(s, t:2);
  s := 'ab';
  strwrite(s, 3, t, '-', s, t:1); writeln(s);
  strwrite(s, 9, t, 'x')
END.
