PROGRAM direct (output);
TYPE entry = RECORD id : integer; name : string[6] END;
VAR f : FILE OF integer; names : ARRAY [1..2] OF FILE OF entry; e : entry; a, b : integer;
BEGIN
  open(f); writedir(f, 4, 40, 50); seek(f, 1); write(f, 10); read(f, a, b);
  writeln(a:2, b:2); readdir(f, 4, a, b); writeln(a:3, b:3);
  reset(f); WHILE NOT eof(f) DO BEGIN read(f, a); write(a:3) END; writeln;
  open(names[2], 'entries');
  FOR a := 3000 DOWNTO 1 DO
    BEGIN e.id := a * a; e.name := 'name'; writedir(names[2], a, e) END;
  readdir(names[2], 2999, e); writeln(e.id:1, e.name:5)
END.
