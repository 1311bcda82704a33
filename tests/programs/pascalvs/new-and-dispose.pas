(* FLAGS: --strict *)
program HEAP;
type NODE = record case AGE : 0..99 of
              0..17 : ();
              18..99 : (case WED : BOOLEAN of TRUE : (SPOUSE : ALFA); FALSE : ())
            end;
var P, Q : @NODE;
begin
  NEW(P, 54, TRUE); NEW(Q, 3);
  WRITELN(P@.AGE = 54:6);
  P@.AGE := 54; P@.WED := TRUE; P@.SPOUSE := 'Kim'; WRITELN(P@.SPOUSE, '|');
  DISPOSE(P); DISPOSE(Q);
  WRITELN(P = nil:6, Q = nil:6)
end.
