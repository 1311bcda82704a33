(* FLAGS: --dialect=pascalvs *)
program DECLARATIONS;
const N = 3;
type WIDE = set of 0..256; (* ERROR *)
     LOW = N - 1..N; (* ERROR *)
var V : INTEGER;
value V := 1; (* ERROR *)
procedure BYVALUE(N : INTEGER); FORTRAN; (* ERROR *)
function WORDS : ALFA; FORTRAN; (* ERROR *)
function F : INTEGER; MAIN; (* ERROR *)
function F; begin F := 1 end;
procedure NOHANDLE(N : INTEGER); REENTRANT; (* ERROR *)
procedure NOHANDLE; begin end;
begin
  WRITELN(V)
end.
