(* FLAGS: --strict *)
%TITLE Don't read this { or this
program LISTING;
%PRINT OFF
% LIST ON
%page
begin
  WRITE('a'); % CPAGE 30 WRITE('x');
  WRITE('%',
%SKIP 2
        'b');
  WRITELN
end.
