PROGRAM Offsets (OUTPUT);
TYPE
   tight = PACKED RECORD a : 0..1000; b : BOOLEAN;
           CASE BOOLEAN OF TRUE : (c : CHAR); FALSE : (d : DOUBLE) END;
CONST
   where = BYTE_OFFSET (tight, d);
BEGIN
WRITELN (BIT_OFFSET (tight, a):1, BIT_OFFSET (tight, b):3, BIT_OFFSET (tight, c):3,
         BYTE_OFFSET (tight, c):2, where:2)
END.
