PROGRAM Bits (OUTPUT);
TYPE
   hue = (red, green, blue);
   signed = -33..0;
   few = SET OF hue;
   apart = [ALIGNED (1)] 0..3;
BEGIN
WRITELN (BITSIZE (hue):1, BITSIZE (signed):2, BITSIZE (few):2, BITSIZE (CHAR):2,
         BITSIZE (UNSIGNED):3, BITSIZE (apart):2, BITNEXT (apart):3, BITNEXT (hue):2)
END.
