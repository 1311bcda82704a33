(* FLAGS: --strict *)
program withs(output);
type person = record name: string[5]; born: record year: integer end end;
var calls: integer;
function next: person;
begin calls := calls + 1; next.name := 'Ann'; next.born.year := 1950 + calls end;
begin
  calls := 0;
  with next, born do writeln(name, year:5, year:5, name[1], calls:2);
  with next.born do writeln(year:4)
end.
