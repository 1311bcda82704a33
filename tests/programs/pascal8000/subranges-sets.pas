program sets(output);
var s : set of 0..63; d : (mon, tue, wed); e : set of mon..tue; i : integer;
begin
  s := (.0, 62..63.); e := (.tue.); d := wed; i := 64;
  writeln(card(s):1, 63 in s:6, i in s:6, d in e:6)
end.
