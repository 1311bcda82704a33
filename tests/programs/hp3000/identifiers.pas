{ Case is ignored and every character counts, also where other units could see the name. }
program identifiers(output);
var Total_Of_The_Year_1, total_of_the_year_2: integer;
procedure never_called; external;
function a_very_long_name_one: integer; begin a_very_long_name_one := 3 end;
function a_very_long_name_two: integer; begin a_very_long_name_two := 4 end;
begin
  TOTAL_OF_THE_YEAR_1 := 1; Total_of_the_year_2 := 2;
  writeln(total_of_the_year_1:2, total_of_the_year_2:2, a_very_long_name_one:2,
          a_very_long_name_two:2)
end.
