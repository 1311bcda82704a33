program ahead(output);
function even(n : integer) : boolean; forward;
function uneven(n : integer) : boolean; forward;
function even;
begin if n = 0 then even := true else even := uneven(n - 1) end;
function uneven(n : integer) : boolean;
begin if n = 0 then uneven := false else uneven := even(n - 1) end;
begin writeln(even(6):5, even(7):6) end.
