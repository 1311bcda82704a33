(* Names that mean something to C, its library or the prelude; a comment with */ and /* in it. *)
program main(output);
{ ends in a backslash \
  and a trigraph ??/
}
const EOF = 1; NULL = 2; INT = 3; BIT = 4; errno = 5; INDEX = 6; linux = 7; unix = 8; NAN = 9;
type FILE1 = integer; double = real; struct = record char, signed, default: integer end;
     enum = (auto, break, continue, static, stdin, RANGE); bool = boolean; size = 0..9;
var switch, return, void, long, y0, j1, gamma, time, argc, argv, frame, result, I: integer;
    register: struct; volatile: enum; float: double; memcpy, bzero: bool; INPUT: size;
    inline: array [size] of integer;

function printf(sizeof: integer): integer;
var result, frame: integer;
  function exit(printf: integer): integer; begin exit := printf + sizeof + result + frame end;
begin result := 1; frame := 2; printf := exit(10) end;

function log(x: real): real; begin log := ln(x) + 100 end;
function fabs(x: real): real; begin fabs := abs(x) + 1 end;
function sqrt(n: integer): integer; begin sqrt := n div 2 end;

procedure first;
type struct = (one, two);
var size: struct;
  procedure helper; begin write(ord(size):2) end;
begin size := two; helper end;

procedure second;
const one = 'I'; true = 0;
type struct = record size: size end;
var local: struct; integer: char;
  procedure helper; begin write(one:2, true:2) end;
begin local.size := 3; integer := 'i'; helper; write(local.size:2, integer:2) end;

procedure unused(never: integer);
label 1;
var idle: integer; assigned: real;
begin assigned := 1; 1: end;

begin
  switch := EOF + NULL + INT + BIT + errno + INDEX + linux + unix + NAN; {*/}
  return := 1; void := 2; long := 3; y0 := 4; j1 := 5; gamma := 6; time := 7; (*/*)
  argc := 8; argv := 9; frame := 10; result := 11; i := 12; {}
  with register do begin char := 1; signed := 2; default := 3 end; (* mixed brackets }
  volatile := RANGE; float := 0.5; memcpy := true; bzero := not memcpy; input := 9;
  inline(.input.) := { inside } 1 + (* an expression *) 2;
  writeln(switch:1, return + void + long + y0 + j1 + gamma + time + argc + argv + frame + result + I:3,
          register.default:2, ord(volatile):2, float:4:1, ord(bzero):2, inline[9]:2);
  if memcpy { before then } then { after then } first { before else } else { after else } second;
  second; writeln(printf(100):4, log(1):6:1, fabs(-2):4:1, sqrt(8):2) { last statement }
end. { after the end }
