PROGRAM Pair (OUTPUT);
TYPE
    half = [WORD] 0..65535;
    two = RECORD low, high : half END;
VAR
    one : ARRAY [1..1] OF two := (two (3, 4));
BEGIN
    WRITELN ((two (1, 2))::INTEGER:1, one[1].high:2)
END.
