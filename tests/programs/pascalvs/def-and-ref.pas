(* FLAGS: --strict owner.pas *)
program SHARING;
ref TOTAL : INTEGER; TITLE : STRING(10);
def BOTH : INTEGER;
procedure BUMP; EXTERNAL;
procedure A;
  def LONG_NAME_ONE : INTEGER;
begin LONG_NAME_ONE := 5 end;
procedure B;
  def long_name_two : INTEGER;
begin WRITE(long_name_two:2) end;
procedure C;
  var TOTAL : INTEGER;
begin TOTAL := 0; WRITE(TOTAL:2) end;
begin
  A; B; C; BOTH := 1; BUMP;
  WRITELN(TOTAL:3, BOTH:2, ' ', TITLE)
end.
