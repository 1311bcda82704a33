PROGRAM Access (OUTPUT);
TYPE four = PACKED ARRAY [1..4] OF CHAR;
VAR limit : [READONLY] INTEGER := 9; sink : [WRITEONLY] INTEGER; n : INTEGER;
    changing : [VOLATILE] INTEGER; anything : [UNSAFE] INTEGER; letters : four := 'abcd';
FUNCTION Look (VAR n : [READONLY] INTEGER) : INTEGER; BEGIN Look := n END;
PROCEDURE Give (VAR n : [WRITEONLY] INTEGER); BEGIN n := 4 END;
PROCEDURE Spell (w : [UNSAFE] four); BEGIN WRITE (w:5) END;
PROCEDURE Clear (VAR w : [UNSAFE] INTEGER); BEGIN w := %X'2E2E2E2E' END;
FUNCTION Code : [UNSAFE] INTEGER; BEGIN Code := letters END;
BEGIN
sink := 1; Give (sink); Give (n); changing := Look (limit) + Look (n) + Look (2);
anything := letters;
WRITE (changing:1, anything = %X'64636261', Code = anything);
Spell (anything + 1); Clear (letters);
WRITELN (letters:5)
END.
