(* FLAGS: --dialect=pascalvs *)
program DIRECTIVES;
procedure NOBODY; MAIN; (* ERROR: block never comes *)
procedure OUTER;
  procedure INNER; EXTERNAL;
  procedure INNER; begin end; (* ERROR *)
begin end;
begin
end.
