program arithmetic(output);
var short: -32768..32767; five, two: integer; r: real; l: longreal;
begin
  short := 32767; five := 5; two := 2; r := 0.5; l := 0.25L0;
  writeln(short + short:1, ' ', short * short:1, five / two:4:1);
  writeln(five div two:3, five div (-two):3, -five div two:3, (-five) div (-two):3,
          (-five) mod two:3, -five mod two:3, (-4) mod two:3);
  writeln(five * r:12, ' ', r + l:12, ' ', five / l:12)
end.
