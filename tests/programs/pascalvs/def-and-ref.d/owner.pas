SEGMENT OWNER;
def TOTAL, BOTH : INTEGER; TITLE : STRING(10);
value TOTAL := 41; TITLE := 'sum';
procedure BUMP; EXTERNAL;
procedure BUMP;
  ref LONG_NAM : INTEGER;
begin TOTAL := TOTAL + LONG_NAM; BOTH := BOTH + 1; TITLE := TITLE || '!' end;
.
