(*$C+,L-,P-,N+,S+,U+ only U changes the meaning *)
program options(input, output);                                         + 1 LOST
var n : integer; small : 0..9;
begin
  read(n);
  (*$T-,U-*)
  small := n                                                            + 20;
  if small > 20 then writeln('BEFORE');
  (*$T+*)
  small := n + 20 (* STOPS 1: value out of range *)
end.
