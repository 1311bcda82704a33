[ENVIRONMENT] MODULE Cells;
TYPE
   both = PACKED RECORD CASE BOOLEAN OF TRUE : (n : INTEGER); FALSE : (low, high : 0..65535) END;
   flags = RECORD a : [BIT (3)] 0..7; b : [POS (3), BIT (5)] 0..31 END;
VAR
   cell : both := (TRUE, 65536);
PROCEDURE count (VAR f : flags);
   BEGIN cell.n := cell.n + f.a; f.b := f.b + 1 END;
END.
