{ Varying strings: each line is searched, edited, rebuilt by characters and compared. }
PROGRAM editor (input, output);
TYPE line = string[150];
VAR text, greatest, mirror: line; at: integer;

PROCEDURE replace (VAR s: string; old, new: line);
VAR at: integer;
BEGIN
  at := strpos(s, old);
  WHILE at <> 0 DO BEGIN
    strdelete(s, at, strlen(old)); strinsert(new, s, at); at := strpos(s, old)
  END
END;

FUNCTION reversed (s: line): line;
VAR result: line; i: integer;
BEGIN
  result := '';
  FOR i := strlen(s) DOWNTO 1 DO strappend(result, str(s, i, 1));
  reversed := result
END;

BEGIN
  greatest := '';
  WHILE NOT eof DO BEGIN
    readln(text);
    replace(text, 'FOX', 'BADGER'); replace(text, 'O', '0'); replace(text, 'LAZY', 'IDLE');
    mirror := reversed(text);
    IF mirror > greatest THEN greatest := mirror;
    at := strpos(text, 'NUMBER');
    writeln(str(text, at, 12) + ': ' + str(mirror, 1, 20))
  END;
  writeln(greatest)
END.
