program wide(output);
type
  big = [quad] (a, b);
  bigger = [octa] 0..5;
const
  above_maxint = 3000000000 * 1;
  made_unsigned = uint(65536) * 32768;
  least = (-65536) * 32768;
  recast = b::bigger;
var
  loose: array [1..4] of char;
  tight: packed array [1..3] of char;
  start: unsigned;
begin
  writeln(above_maxint:12, made_unsigned:12, least:12, recast:12);
  writeln(3000000000 * 1:12, uint(65536) * 32768:12, (-65536) * 32768:12, b::bigger:12);
  start := 2;
  tight := 'abc';
  unpack(tight, loose, start);
  writeln(loose[2], loose[4])
end.
