program overlaid;
var v: record case boolean of
         true: (s: string(6));
         false: (count: packed 0..65535; chars: packed array [1..6] of char)
       end;
    long: string(20);
    a: alfa;
    private: array [1..1] of file of string(9);
begin
  writestr(v.s, 12:3, 'x'); writeln(v.count:1, v.chars[4]:2);
  writestr(v.s, '<', v.s, '>'); writeln(v.count:1, v.chars);
  readstr('abc', v.s); writeln(v.count:1);
  rewrite(private[1]); long := 'long'; write(private[1], 'one', long, v.s, long || '!');
  reset(private[1]); read(private[1], long, a, v.s); writeln(long, a, v.s, v.count:2);
  writeln(private[1]@)
end.
