program cases(input, output);
const ten = 10;
var n, i: integer;
begin
  read(n);
  for i := 1 to 3 do
    case i * ten of
      minint..ten - 1, 31..maxint: write('?');
      ten, ten + 1..ten + 5: write('B');
      2 * ten: write('E')
      otherwise write('F'); write('O');
    end;
  case 'r' of 'a'..'q': ; 'r'..'z': write('R'); otherwise end;
  $RANGE OFF$ case n of 5: write('?') end; $RANGE ON$
  writeln('E');
  case n of 2..9: end (* STOPS 1: no case label *)
end.
