PROGRAM fields (output);
VAR e : (yes, Maybe);
BEGIN
  e := maybe;
  writeln(999:1, '|', 'abc':2, '|', true:2, '|', e:3, '|', e:7, '|', e:0, 'abc':0, '|', 1.5:1:1)
END.
