program MARGINS;
begin
%MARGINS 4 24
xxxWRITE('a');          WRITE('x');
   %INCLUDE NARROW
xxxWRITE('c', 'd', 'e');xxx
   %MARGINS 1 100
WRITELN(                                                                                        'f')xxx
end.
