(* FLAGS: system.c *)
{ No parameters, some, or all of them may be declared. FOPEN is also a name in the C library. }
program intrinsics(output);
type short = -32768..32767; date = packed record year: 0..127; day: 0..511 end;
var name: packed array [1..4] of char; s: string[6]; i, total: integer;
    word: record case boolean of true: (n: integer); false: (c: packed array [1..4] of char) end;
function calendar: date; intrinsic;
function fopen: short; intrinsic;
procedure add(var sum: integer; first: integer); $ALIAS 'ADD''UP'$ intrinsic;
function seven: integer; begin seven := 7 end;
begin
  name := 'data'; s := 'string'; total := 0; word.n := 0;
  writeln(calendar.year:1, calendar.day:4);
  writeln(fopen:1, ccode:2);
  writeln(fopen(name, , 'x', 2.5, ):1, ccode:2, name:5);
  writeln(fopen(s):1, s:7);
  for i := 1 to 2 do add(total, 100, i, , seven * i);
  add(total); add(total, , word.n); add(total, 0, total);
  writeln(total:1, word.n:3)
end.
