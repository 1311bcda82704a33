(*$E+*)
program unit1;
var total : integer; who : alfa;
procedure deposit(n : integer);
begin total := total + n; who := 'SOMEBODY' end;
