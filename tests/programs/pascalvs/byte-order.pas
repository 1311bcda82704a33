program ORDER;
type HALF = packed -32768..32767;
var  U : record case INTEGER of
           1 : (N : INTEGER);
           2 : (HIGH, LOW : HALF);
           3 : (C : packed array [1..4] of CHAR);
           4 : (X : SHORTREAL);
           5 : (S : STRING(2))
         end;
begin
  U.N := '0001FFFE'X; WRITELN(U.HIGH:1, U.LOW:3);
  U.C := 'AB12'; WRITELN(U.N = 'C1C2F1F2'X:4 + 2);
  U.X := 0.5; WRITELN(U.N = '40800000'X:6);
  U.N := '0002C8C9'X; WRITELN(U.S, LENGTH(U.S):2, U.S[2]:2);
  U.S := 'A'; U.S := U.S || 'B'; U.S[1] := 'C'; WRITELN(U.HIGH:1, U.C[3], U.C[4]);
  WRITESTR(U.S, 7:1); WRITELN(U.HIGH:1, U.C[3])
end.
