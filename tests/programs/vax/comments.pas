PROGRAM Comments (OUTPUT);
BEGIN
{ a brace, closed by a star *) WRITE ('a');
(* a star, closed by a brace } WRITE ('b');
{ no { nesting (* at all } WRITE ('c');
(* over
   two lines } WRITELN ('{d}')
END.
