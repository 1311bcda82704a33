PROGRAM Unsafe_Types (OUTPUT);
TYPE
   code = PACKED ARRAY [1..4] OF CHAR;
VAR
   raw : [UNSAFE] INTEGER; name : code; x : REAL;
PROCEDURE show (n : [UNSAFE] UNSIGNED);
   BEGIN WRITE (HEX (n)) END;
PROCEDURE bump (VAR n : [UNSAFE] INTEGER);
   BEGIN n := n + 1 END;
BEGIN
name := 'ABCD'; x := 1;
raw := name; WRITE (HEX (raw));
raw := 'A'; WRITE (raw:3);
show (x); show ('ab');
bump (name); WRITELN (name:5)
END.
