program each(output);
var s : set of 0..63; i : integer; d : (mon, tue, wed);
begin
  s := (.63, 5, 0.);
  forall i in s do begin s := (.7.); write(i:3) end;
  forall i in s - s do write('never');
  forall d in (.wed, mon.) do write(ord(d):2);
  writeln
end.
