(* FLAGS: --strict *)
program JUMPS;
procedure OUTER;
  label INSIDE, DONE;
  var N : INTEGER; S : STRING(5);
  procedure INNER;
  begin S := S || 'i'; goto DONE end;
begin
  N := 0; S := '';
  begin
INSIDE: N := N + 1;
    if N < 3 then goto INSIDE;
    while TRUE do INNER
  end;
DONE: WRITELN(N:1, S)
end;
begin OUTER end.
