(*$E+*)
program unit1;
function twicetheargument(n : integer) : integer;
begin twicetheargument := 2 * n end;
