PROGRAM SUMS(OUTPUT);
CONST
  WIDE = 1 + MAXINT * MAXINT; (* ERROR 50: this '*' gives no constant *)
  NONE = -(7 DIV (2 - 2)); (* ERROR 50: this 'div' gives no constant *)
  HUGE = 1E300 / 1E-300; (* ERROR 50: this '/' gives no constant *)
VAR N: INTEGER;
BEGIN
  CASE N OF
    1 + N: ; (* ERROR 50: a constant is needed here *)
  END
END.
