(* Each check here looks needless to an analysis that overlooks a loop, a jump or an alias. *)
program kept(input, output);
type index = 1..5; link = ^cell; cell = record n: integer; next: link end;
var which, g: integer; a: array [index] of integer; head: link;

procedure spoil; begin g := 6 end;
function spoilt: boolean; begin g := 6; spoilt := true end;
procedure enlarge(var n: integer); begin n := 6 end;
procedure drop; begin dispose(head) end;

procedure aliased(var x, y: integer);
begin x := 1; y := 6; a[x] := 0 end; (* STOPS 1: index out of range *)

procedure global(var x: integer);
begin g := 1; x := 6; a[g] := 0 end; (* STOPS 2: index out of range *)

procedure backward;
label 1;
var i: integer;
begin
  i := 1;
1: a[i] := 0; (* STOPS 3: index out of range *)
  i := i + 1; goto 1
end;

procedure landing;
label 1;
var i: integer;
  procedure leap; begin i := 6; goto 1 end;
begin
  i := 1; leap; i := 2;
1: a[i] := 0 (* STOPS 4: index out of range *)
end;

procedure handed(procedure p);
begin g := 1; p; a[g] := 0 end; (* STOPS 5: index out of range *)

procedure locals;
label 1;
var i, j: integer; unset: index; p, q: link;
  procedure inner; begin i := 6 end;
begin
  i := 1; j := which - which;
  case which of
    6: while j < 9 do begin a[i] := 0; i := i + 1; j := j + 1 end; (* STOPS 6: index out of range *)
    7: repeat a[i] := 0; i := i + 5 until i > 20; (* STOPS 7: index out of range *)
    8: begin inner; a[i] := 0 end; (* STOPS 8: index out of range *)
    9: begin enlarge(i); a[i] := 0 end; (* STOPS 9: index out of range *)
    10: begin if j = 0 then i := 6; a[i] := 0 end; (* STOPS 10: index out of range *)
    11: for j := 1 to 5 do a[j + 1] := 0; (* STOPS 11: index out of range *)
    12: a[unset] := 0; (* STOPS 12: index out of range *)
    13: if (j >= 1) or (j <= 5) then a[j] := 0; (* STOPS 13: index out of range *)
    14: if (j >= 1) and (j <= 5) then i := 0 else a[j] := 0; (* STOPS 14: index out of range *)
    15: begin g := 1; if (g <= 5) and (g >= 1) and spoilt then a[g] := 0 end; (* STOPS 15: index out of range *)
    16: begin g := 1; spoil; a[g] := 0 end; (* STOPS 16: index out of range *)
    17: a[(j - 1) mod 7] := 0; (* STOPS 17: index out of range *)
    18: while true do i := i * 2; (* STOPS 18: integer overflow *)
    19: begin new(p); q := p; p^.n := 1; dispose(q); i := p^.n end; (* STOPS 19: disposed *)
    20: begin new(head); p := head; p^.n := 1; drop; i := p^.n end; (* STOPS 20: disposed *)
    21: begin new(p); p^.next := nil; for j := 1 to 2 do p := p^.next end; (* STOPS 21: NIL *)
    22: begin new(p); q := p; p^.n := 1; q^.n := 6; a[p^.n] := 0 end; (* STOPS 22: index out of range *)
    23: for j := 1 downto 0 do i := 10 div j; (* STOPS 23: division by zero *)
    24: begin while j < 6 do j := j + 1; a[j] := 0 end; (* STOPS 24: index out of range *)
    25: begin case j of 0: i := 6; 1: i := 2 end; a[i] := 0 end; (* STOPS 25: index out of range *)
    26: begin if j = 0 then goto 1; j := 1; 1: a[j] := 0 end; (* STOPS 26: index out of range *)
    27: begin for j := 1 to 2 do begin a[i] := 0; i := 6 end end; (* STOPS 27: index out of range *)
    28: if not (j > 0) then a[j] := 0; (* STOPS 28: index out of range *)
    29: if j in [0..5] then a[j] := 0 (* STOPS 29: index out of range *)
  end;
  writeln(i)
end;

begin
  read(which); writeln('BEFORE');
  if which = 1 then aliased(g, g) else if which = 2 then global(g) else if which = 3 then backward
  else if which = 4 then landing else if which = 5 then handed(spoil) else locals
end.
