BEGIN
      CASE
begin
         OTHERWISE WRITELN
