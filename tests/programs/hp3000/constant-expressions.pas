(* FLAGS: --strict *)
program constants(output);
type day = (mon, tue, wed);
const ten = 10; half = ten div 2; rest = (-7) mod half; mask = hex('F0') + octal('7') + binary('1000');
      letter = chr(ord('a') + 2); before = pred(letter); second = succ(mon); size = abs(1 - ten) * 2;
      pi = 3.25; minus = -pi; nothing = nil;
type index = half - 4..half * 2 - 1; late = succ(mon)..wed; bracketed = (ten - 9)..ten;
var a: array [index] of char; s: string[ten * 2]; p: ^day; d: late; b: bracketed;
begin
  p := nothing; a[9] := before; d := second; b := ten;
  writeln(half:2, rest:2, mask:4, letter, a[9], ord(d):2, size:3, minus:6:2, strmax(s):3, p = nil);
  case b of half * 2: writeln('ten'); ord('a')..ord('z'): end
end.
