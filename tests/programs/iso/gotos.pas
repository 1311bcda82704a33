(* Jumps out of loops, routines and expressions, to the right activation. *)
program gotos(output);
label 1, 2, 0003, 9999;
var i, j, tries: integer;

function quit: integer; begin quit := 0; goto 2 end;

procedure dive(depth: integer; procedure escape);
label 1;
var kept: integer;
  procedure leave; begin kept := kept + 5; goto 1 end;
begin
  kept := depth * 10;
  if depth = 4 then escape else if depth = 2 then dive(3, leave) else dive(depth + 1, escape);
  write(' back');
1: write(kept:3)
end;

function search(wanted: integer): integer;
label 7, 8;
var steps: integer;
  procedure try(n: integer);
  var scratch: text;
  begin
    rewrite(scratch); writeln(scratch, n); steps := steps + 1;
    if n * n = wanted then begin search := n; goto 8 end;
    if n * n > wanted then goto 7;
    try(n + 1)
  end;
begin
  steps := 0; try(1);
7: search := -steps;
8:
end;

procedure again; begin tries := tries + 1; if tries < 1000 then goto 3 end;
procedure stop; begin writeln('end'); goto 9999 end;

begin
  for i := 1 to 9 do for j := 1 to 9 do if i * j = 12 then goto 1;
1: writeln(i:2, j:2);
  i := 5; i := 1 + quit;
2: writeln(i:2);
  dive(1, stop); writeln;
  writeln(search(49):3, search(50):3);
  tries := 0;
3: again; writeln(tries:1);
  stop; writeln('never');
9999:
end.
