program libraries;
var lib, other: text;
    line: string(20);
begin
  pdsout(lib, 'MEMBER=ONE'); writeln(lib, 'first');
  pdsout(lib, 'MEMBER=TWO'); writeln(lib, 'second'); close(lib);
  pdsin(other, 'DDNAME=LIB,MEMBER=one'); readln(other, line); writeln(line)
end.
