(* FLAGS: --strict *)
program TAGS;
type PERSON = record
       AGE : 0..100;
       NAME : ALFA;
       case AGE : of
         0..17 : (SCHOOL : INTEGER);
         18..64, 70 : (WAGE : REAL)
     end;
var P : @PERSON;
begin
  NEW(P, 30);
  with P@ do begin AGE := 30; NAME := 'Ann'; WAGE := 2.5; WRITELN(NAME, AGE:1, WAGE:4:1) end
end.
