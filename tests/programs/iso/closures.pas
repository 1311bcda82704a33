(* Routines that carry their environment: as arguments, through recursion and across levels. *)
program closures(output);
var k: integer;

function a(k: integer; function x1: integer; function x2: integer; function x3: integer;
           function x4: integer; function x5: integer): integer;
  function b: integer;
  begin k := k - 1; b := a(k, b, x1, x2, x3, x4) end;
begin if k <= 0 then a := x4 + x5 else a := b end;

function one: integer; begin one := 1 end;
function minusone: integer; begin minusone := -1 end;
function zero: integer; begin zero := 0 end;

procedure each(n: integer; procedure visit(i: integer; var total: integer));
var i, total: integer;
begin total := 0; for i := 1 to n do visit(i, total); write(total:4) end;

procedure add(i: integer; var total: integer); begin total := total + i end;

procedure pass(procedure walk(n: integer; procedure v(i: integer; var t: integer)); scale: integer);
  procedure scaled(i: integer; var total: integer); begin total := total + i * scale end;
begin walk(3, scaled); walk(3, add) end;

function outer(var seen: integer; base: integer): integer;
var table: array [1..2] of integer;
  procedure pong(n: integer); forward;
  procedure ping(n: integer);
  var mine: integer;
    procedure middle;
      procedure deepest;
      begin seen := seen + mine; table[1] := table[1] + base; outer := table[1] + table[2] end;
    begin deepest end;
  begin mine := n; if n > 0 then pong(n - 1); middle end;
  procedure pong; begin table[2] := table[2] + 1; ping(n) end;
begin table[1] := 0; table[2] := 0; ping(3) end;

procedure nest(depth: integer; procedure earlier);
  procedure show; begin write(depth:2); earlier end;
begin if depth = 4 then show else nest(depth + 1, show) end;

procedure finish; begin writeln end;

begin
  for k := 0 to 10 do write(a(k, one, minusone, minusone, one, zero):4);
  writeln;
  pass(each, 10); k := 0; write(outer(k, 100):4); writeln(k:2);
  nest(1, finish)
end.
