(* FLAGS: journal.pas *)
PROGRAM Main (OUTPUT);
TYPE line = VARYING [20] OF CHAR;
VAR count : INTEGER := 100;
PROCEDURE Note (s : line); EXTERNAL;
FUNCTION Last_Note : line; EXTERNAL;
BEGIN
WRITE ('main ');
Note ('one'); Note ('two');
WRITELN (count:1, Last_Note:4)
END.
