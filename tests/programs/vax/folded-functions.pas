{ Each constant stands beside the same call made at run time. }
program folded(output);
const
  wide = card([250..300, -3]);
  joined = card([1..1000] - [10..19] + [15, 2000]);
  huge = card([1..maxint]);
  after_null = index('a'(0)'bc', 'c');
  with_null = index('abc', 'b'(0)'z');
  nothing = index('abc', '');
  member = find_member('abc', ['c', 'x']);
  no_member = find_member('abc', []);
  nonmember = find_nonmember('aab', ['a']);
  power = expo(8.0);
  subset = [300..400] <= [1..350, 351..500];
  gap = [300..400] <= [1..349, 351..500];
begin
  writeln(wide, card([250..300, -3]));
  writeln(joined, card([1..1000] - [10..19] + [15, 2000]));
  writeln(huge);
  writeln(after_null, index('a'(0)'bc', 'c'));
  writeln(with_null, index('abc', 'b'(0)'z'));
  writeln(nothing, index('abc', ''));
  writeln(member, find_member('abc', ['c', 'x']));
  writeln(no_member, find_member('abc', []));
  writeln(nonmember, find_nonmember('aab', ['a']));
  writeln(power, expo(8.0));
  writeln(subset, gap)
end.
