(* FLAGS: cells.pas *)
[INHERIT ('cells')] PROGRAM Shared (OUTPUT);
VAR
   own : flags;
BEGIN
own.a := 1; own.b := 2; count (own);
WRITELN (cell.low:1, cell.high:2, own.b:2)
END.
