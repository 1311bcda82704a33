(* FLAGS: --strict *)
program LABELS;
label 0, Again, 9999, Error_exit, int;
var N : INTEGER;
procedure FAIL;
begin goto ERROR_EXIT end;
begin
  N := 0;
again: N := N + 1;
  if N < 3 then goto AGAIN;
  goto 9999;
0: FAIL;
  WRITE('x');
9999: WRITE(N:1);
  goto 0;
error_exit: goto int;
int: WRITELN('!')
end.
