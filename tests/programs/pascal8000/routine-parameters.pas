program skeletons(output);
function mean(a, b : real) : real; begin mean := (a + b) / 2 end;
procedure show(n : integer); begin write(n:2) end;
procedure stop; begin writeln('.') end;
procedure run(function f(real, real) : real; procedure p(integer), q);
begin p(round(f(2, 6.0))); q end;
begin run(mean, show, stop) end.
