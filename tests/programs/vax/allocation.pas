(* FLAGS: other.pas *)
[OVERLAID] PROGRAM Allocation (OUTPUT);
VAR first : INTEGER; apart : [PSECT (data)] INTEGER := 5; second : CHAR;
    block : [COMMON (shared)] RECORD a, b : INTEGER END;
    named : [COMMON] INTEGER;
PROCEDURE Change; EXTERNAL;
[PSECT (code)] PROCEDURE Count (depth : INTEGER);
   VAR calls : [STATIC] INTEGER := 0; own : [AUTOMATIC] INTEGER; kept : [PSECT (data)] INTEGER := 0;
   BEGIN
   calls := calls + 1; kept := kept + 2; own := depth;
   IF depth > 1 THEN Count (depth - 1);
   WRITE (calls:2, kept:2, own:2)
   END;
BEGIN
first := 1; block.a := 2;
Change; Count (2);
WRITELN (first:3, second:2, apart:2, block.b:2, named:2)
END.
