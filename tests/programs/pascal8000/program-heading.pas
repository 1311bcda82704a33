program heading(ledger);
procedure save;
  var ledger : text;
begin rewrite(ledger); writeln(ledger, 41:2) end;
procedure bump;
  var ledger : text; n : integer;
begin reset(ledger); read(ledger, n); rewrite(ledger); writeln(ledger, n + 1:2) end;
begin save; bump end.
