program ALWAYS;
%CHECK OFF
var WHICH, I : INTEGER; R : REAL; S : STRING(5); LOOSE : array[1..9] of CHAR; A : ALFA; P : STRINGPTR;
begin
  READ(WHICH); WRITELN('BEFORE');
  I := 0; S := 'abcde';
  case WHICH of
    1 : WRITELN(1 div I); (* STOPS 1: zero *)
    2 : WRITELN(1 mod (I - 1)); (* STOPS 2: MOD *)
    3 : assert I > 0; (* STOPS 3: assertion *)
    4 : R := SQRT(I - 1); (* STOPS 4: SQRT *)
    5 : S := SUBSTR(S, 2, 5); (* STOPS 5: no part *)
    6 : S := SUBSTR(S, I, 1); (* STOPS 6: no part *)
    7 : S := DELETE(S, 5, 2); (* STOPS 7: no part *)
    8 : NEW(P, I - 1); (* STOPS 8: range *)
    9 : R := 1 / I; (* STOPS 9: zero *)
%CHECK ON
    10 : PACK(LOOSE, I + 3, A); (* STOPS 10: index *)
    11 : UNPACK(A, LOOSE, I + 3); (* STOPS 11: index *)
  end
end.
