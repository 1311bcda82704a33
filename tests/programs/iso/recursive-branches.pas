(* The stack is checked on every path that recurses, wherever the check stands. *)
program branches(input, output);
var which: integer;

function inelse(n: integer): integer;
begin if n < 0 then inelse := 0 else inelse := inelse(n) end; (* STOPS 1: stack overflow *)

procedure inthen(n: integer);
begin if n > 0 then if n < 9 then inthen(n) end; (* STOPS 2: stack overflow *)

procedure inboth(n: integer);
begin if n < 0 then inboth(1) else inboth(n) end; (* STOPS 3: stack overflow *)

function incondition(n: integer): boolean;
begin incondition := n > 0; if incondition(n) then incondition := incondition(0) end; (* STOPS 4: stack overflow *)

procedure afterwards(n: integer);
begin if n < 0 then afterwards(0); afterwards(n) end; (* STOPS 5: stack overflow *)

procedure inchain(n: integer);
begin if n < 0 then writeln else if n = 0 then writeln(n) else inchain(n) end; (* STOPS 6: stack overflow *)

procedure pong(n: integer); forward;
procedure ping(n: integer); begin if n > 0 then pong(n) end; procedure pong; begin if n > 0 then ping(n) end; (* STOPS 7: stack overflow *)

begin
  readln(which);
  writeln('BEFORE');
  case which of
    1: writeln(inelse(which));
    2: inthen(which);
    3: inboth(which);
    4: writeln(incondition(which));
    5: afterwards(which);
    6: inchain(which);
    7: ping(which)
  end
end.
