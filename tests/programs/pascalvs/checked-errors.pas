program CHECKED;
type DAY = (MON, TUE); SHORT = STRING(3);
var WHICH, I : INTEGER; P, Q, M : @INTEGER; A : array[1..3] of CHAR; S : SHORT; T : STRING(20);
    SMALL : 1..5; D : DAY; C : CHAR; F : ALFA; SP : STRINGPTR; FEW : set of 1..5;
function UNSET : INTEGER;
begin
  if WHICH = 0 then UNSET := 1;
  return (* STOPS 1: result *)
end;
procedure TAKE(X : SHORT; const Y : ALFA);
begin WRITELN(X, Y) end;
procedure FILL(var X : STRING);
begin X := T end; (* STOPS 2: too long *)
begin
  READ(WHICH); WRITELN('BEFORE');
  P := nil; I := 6; S := 'ab'; T := 'nine long'; D := TUE; FEW := [1];
  case WHICH of
    1 : I := UNSET;
    2 : FILL(S);
    3 : I := P@; (* STOPS 3: NIL *)
    4 : A[I] := 'a'; (* STOPS 4: index *)
    5 : C := S[3]; (* STOPS 5: index *)
    6 : S[I - 6] := 'a'; (* STOPS 6: index *)
    7 : SMALL := I; (* STOPS 7: range *)
    8 : D := SUCC(D); (* STOPS 8: range *)
    9 : case I of 1..5 : end; (* STOPS 9: no case *)
    10 : S := T; (* STOPS 10: too long *)
    11 : S := S || S; (* STOPS 11: too long *)
    12 : F := T; (* STOPS 12: too long *)
    13 : TAKE(T, S); (* STOPS 13: too long *)
    14 : TAKE(S, T); (* STOPS 14: too long *)
    15 : begin NEW(SP, 5); SP@ := T end; (* STOPS 15: too long *)
    16 : D := DAY(I); (* STOPS 16: range *)
    17 : C := CHR(I + 250); (* STOPS 17: range *)
    18 : WRITELN(I in FEW); (* STOPS 18: range *)
    19 : C := S; (* STOPS 19: length *)
    20 : begin MARK(M); NEW(Q); RELEASE(M); Q@ := 1 end; (* STOPS 20: pointer *)
    21 : begin NEW(Q); P := Q; DISPOSE(Q); P@ := 1 end; (* STOPS 21: pointer *)
    22 : SP@ := 'a'; (* STOPS 22: NIL *)
    23 : begin I := MAXINT; I := SUCC(I) end; (* STOPS 23: overflow *)
  end
end.
