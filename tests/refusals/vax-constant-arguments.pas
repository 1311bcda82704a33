(* FLAGS: --dialect=vax *)
PROGRAM Folded (OUTPUT);
CONST
  a = CARD (TRUE); (* ERROR *)
  b = CARD (NIL); (* ERROR *)
  c = FIND_MEMBER ('abc', 3); (* ERROR *)
  d = FIND_NONMEMBER ('abc', 'b'); (* ERROR *)
  e = INDEX ('abc', 3); (* ERROR *)
  f = PAD ('a', [1], 3); (* ERROR *)
  g = SUBSTR ('abc', 1, [1]); (* ERROR *)
  h = 1 IN 2; (* ERROR *)
  i = [1] = 2; (* ERROR *)
  j = 'ab' < 3; (* ERROR *)
  k = 'ab' = [1]; (* ERROR *)
  sound = CARD ([1..3]) + INDEX ('abc', 'c');
BEGIN
END.
