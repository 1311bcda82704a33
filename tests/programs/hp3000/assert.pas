program asserts(input, output);
var n: integer;
procedure told(code: integer); begin writeln('told', code:3) end;
begin
  read(n);
  assert(n > 0, 1); assert(n > 0, 2, told); assert(n < 0, 3); assert(n < 0, 2 * 2, told);
  $ASSERT_HALT ON$
  assert(n <> 2, 55); assert(n <> 3, 66, told);
  writeln('end')
end.
