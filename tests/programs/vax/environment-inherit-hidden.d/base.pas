[ENVIRONMENT] MODULE Base;
CONST limit = 10; secret = [HIDDEN] 42;
TYPE colour = (red, green); inner = [HIDDEN] INTEGER;
[EXTERNAL] FUNCTION Later (n : INTEGER) : INTEGER; EXTERNAL;
END.
