(* Functions that stand for operators can be called as procedures too. *)
PROGRAM Discarded (OUTPUT);
VAR calls : INTEGER := 0;

FUNCTION Next : UNSIGNED;
BEGIN calls := calls + 1; Next := calls END;

FUNCTION Count : INTEGER;
BEGIN Count := calls; UNOT (Next) END;

BEGIN
UAND (Next, 1); UOR (2, Next); UXOR (1, 1); XOR (Next = 3, TRUE);
WRITELN (Count:1, calls:2)
END.
