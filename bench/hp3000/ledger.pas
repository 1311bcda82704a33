{ Direct access: accounts in a named file are read and written back in a scattered order. }
PROGRAM ledger (output);
CONST accounts = 20000;
TYPE account = RECORD number, balance, entries: integer; owner: PACKED ARRAY [1..20] OF char END;
VAR book: FILE OF account; a: account; i, seed, sum: integer;
BEGIN
  open(book, 'book');
  a.balance := 0; a.entries := 0; a.owner := 'A HOLDER OF ACCOUNTS';
  FOR i := 1 TO accounts DO BEGIN a.number := i; write(book, a) END;
  seed := 1;
  FOR i := 1 TO 100000 DO BEGIN
    seed := seed * 171 MOD 30269;
    readdir(book, seed MOD accounts + 1, a);
    a.balance := a.balance + seed MOD 100; a.entries := a.entries + 1;
    writedir(book, a.number, a)
  END;
  sum := 0;
  seek(book, 1);
  FOR i := 1 TO accounts DO BEGIN read(book, a); sum := sum + a.balance * a.entries END;
  close(book, 'PURGE');
  writeln(sum:12)
END.
