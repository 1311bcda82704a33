program loops(output);
var i, k : integer;
begin
  i := 0;
  loop
    i := i + 1; k := 0;
    loop k := k + 1; if k = i then exit end;
    write(k:2);
    if i = 3 then exit
  end;
  writeln
end.
