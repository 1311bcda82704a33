(* FLAGS: --strict *)
program SHORTCIRCUIT;
var P : @INTEGER; S : STRING(4); B : BOOLEAN;
function SAY(const WORD : STRING; ANSWER : BOOLEAN) : BOOLEAN;
begin WRITE(WORD); SAY := ANSWER end;
function LOUD(const WORD : STRING) : STRING(4);
begin WRITE(WORD); LOUD := WORD end;
begin
  P := nil; S := '';
  B := SAY('a', FALSE) or SAY('b', TRUE) | SAY('x', TRUE);
  B := B and SAY('c', FALSE) & SAY('x', TRUE);
  B := B and (LOUD('x') || 'y' = 'xy');
  while B and (LOUD('x') = LOUD('x')) do;
  WRITELN((P <> nil) and (P@ = 1):6, (S = '') or (S[1] = 'x'):6,
          (LENGTH(S) > 1) & (SUBSTR(S, 1, 2) || S = 'x'):6)
end.
