PROGRAM Exclusive (OUTPUT);
VAR yes : BOOLEAN := TRUE; a : SET OF 0..9 := [1..4]; wide : SET OF CHAR := ['a'..'z'];
BEGIN
WRITELN (XOR (yes, yes), XOR (yes, FALSE), XOR (NOT yes, FALSE), NOT XOR (yes, 1 > 2));
WRITELN (XOR (a, [3..6]) = [1, 2, 5, 6], CARD (a):2, CARD (XOR (wide, ['A', 'b'..'z'])):2, CARD ([]):2)
END.
