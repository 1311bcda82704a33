[INHERIT ('main', 'base')] MODULE Bodies;
[GLOBAL] FUNCTION Later (n : INTEGER) : INTEGER; BEGIN Later := n + from_main END;
END.
