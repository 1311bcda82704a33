MODULE Early;
VAR other : [GLOBAL] INTEGER := 3;
[INITIALIZE] PROCEDURE Prepare; BEGIN other := other + 4 END;
END.
