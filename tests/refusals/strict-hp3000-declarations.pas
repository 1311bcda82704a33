(* FLAGS: --dialect=hp3000 *)
program declarations(output);
label 1,
      10000; (* ERROR *)
type row = array [1..2] of integer;
const joined = 'a' + 'b'; (* ERROR *)
      ratio = 1.5 * 2; (* ERROR *)
      truth = 1 < 2; (* ERROR *)
      whole = trunc(1.5); (* ERROR *)
type wide = set of 0..40000; (* ERROR *)
     held = record case boolean of true: (f: text) end; (* ERROR *)
var r: row; p: packed record n: integer end;
procedure inner(n: integer);
label 1; (* ERROR *)
begin
1: for n := 1 to 2 do (* ERROR *)
end;
procedure change(var n: integer); begin n := 0 end;
procedure any(a: array [low..high: integer] of integer); begin end; (* ERROR *)
var late: integer; (* ERROR *)
procedure order;
var n: integer;
label 2; (* ERROR *)
begin 2: end;
begin
1: r := row[1, 2]; (* ERROR *)
  change(p.n); (* ERROR *)
10000: (* ERROR *)
  readln (* ERROR *)
end.
