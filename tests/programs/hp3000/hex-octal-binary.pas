program radixes(input, output);
var n: integer; s: string[40]; p: packed array [1..6] of char;
begin
  read(n); s := '  fFfFFF01 '; p := ' 77';
  if (hex(s) = -255) and (octal(p) = 63) and (octal('37777777701') = -63) and (binary('1') = 1) and
     (-binary('10011') = -19) and (hex('0000000001') = 1) then writeln('BEFORE');
  case n of
    1: n := octal(s); (* STOPS 1: base 8 *)
    2: n := binary(p); (* STOPS 2: base 2 *)
    3: n := hex(strrpt('1', 9)); (* STOPS 3: 32 bits *)
    4: n := hex(s + '1') (* STOPS 4: base 16 *)
  end
end.
