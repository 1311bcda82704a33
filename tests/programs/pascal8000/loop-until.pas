program events(output);
var n, found : integer;
procedure seek(wanted : integer);
  var i : integer;
begin
  i := 0;
  loop until found, missing:
    if wanted = 0 then exit;
    i := i + 1;
    if i * i = wanted then found;
    if i * i > wanted then missing
  postlude
    found : write(i:2);
    missing : write(' -')
  end;
  write('.')
end;
begin
  found := 9; n := 10;
  seek(found); seek(n); seek(0); writeln
end.
