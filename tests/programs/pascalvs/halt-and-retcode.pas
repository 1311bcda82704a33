(* FLAGS: --strict *)
program ENDING;
procedure QUIT;
begin RETCODE(4); RETCODE(12); WRITELN('leaving'); HALT; WRITELN('not reached') end;
begin
  QUIT; RETCODE(0)
end.
