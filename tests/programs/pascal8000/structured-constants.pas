program constants(output);
type grid = array (.1..2, 1..3.) of integer;
     item = record name : alfa; x : real; s : set of 0..9 end;
procedure show;
  const g = (# 1, 2, 3, 4, 5, -6 #) : grid;
        it = (# 'WIDGET  ', 2.5, (.1, 9.) #) : item;
  var copy : item;
begin
  copy := it;
  writeln(g(.1, 3.):2, g(.2, 1.):2, g(.2, 3.):3, copy.name:9, copy.x:3:1, card(it.s):2)
end;
begin show end.
