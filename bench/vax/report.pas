{ Files and strings: text becomes a file of records, and that a report made with WRITEV. }
PROGRAM Report (INPUT, OUTPUT);
TYPE item = RECORD number, amount: INTEGER; remark: VARYING [40] OF CHAR END;
VAR items: FILE OF item; it: item; rest, line: VARYING [100] OF CHAR;
BEGIN
OPEN (items, 'items.dat', HISTORY := NEW); REWRITE (items);
WHILE NOT EOF DO
   BEGIN
   READLN (it.number, it.amount, rest);
   it.remark := SUBSTR (rest, INDEX (rest, 'QUICK'), 24);
   IF ODD (it.amount) THEN WRITE (items, it)
   END;
RESET (items);
WHILE NOT EOF (items) DO
   BEGIN
   READ (items, it);
   WRITEV (line, it.number:8, it.amount:8);
   WRITELN (line + ' ' + PAD (it.remark, '.', 30))
   END;
CLOSE (items, DISPOSITION := DELETE)
END.
