(* FLAGS: deposit.pas *)
program bank(output);
var balance : integer; owner : alfa; unseen : real;
procedure deposit(n : integer); pascal;
begin
  balance := 10; unseen := 0.5; deposit(5);
  writeln(balance:2, owner:9, unseen:4:1)
end.
