(* FLAGS: --strict *)
program results(output);
type point = record x, y: integer end; row = array [1..3] of integer; name = string[9];
     digits = set of 0..9; link = ^point; word = packed array [1..3] of char;
function at(a, b: integer): point;
  procedure second; begin at.y := b end;
begin at.x := a; second end;
function multiples(n: integer): row;
var i: integer;
begin for i := 1 to 3 do multiples[i] := n * i end;
function stars(n: integer): name;
begin if n = 0 then stars := '' else stars := stars(n - 1) + '*' end;
function upto(n: integer): digits; begin upto := [0..n] end;
function made: link; var p: link; begin new(p); p^ := at(5, 6); made := p end;
function abc: word; begin abc := 'ab' end;
begin
  writeln(at(1, 2).y:2, multiples(4)[3]:3, stars(3), stars(2)[1], 3 in upto(3), made^.x:2, abc,
          abc[2], stars(1) < stars(2), strlen(stars(4) + stars(5)):2)
end.
