PROGRAM reads (output);
VAR s : string[30]; rest : string[9]; t : 1..31; m, n : integer; c : char;
    at : ARRAY [1..9] OF integer;
BEGIN
  s := '   12  564 tail';
  strread(s, 1, t, m); writeln(m:3, t:3);
  strread(s, t, t, n, c, rest); writeln(n:4, rest:5, t:3);
  strread('7 8', 1, t, m, at[t]); writeln(at[2]:2, t:2);
  strread(s, 15, t, c, c)
END.
