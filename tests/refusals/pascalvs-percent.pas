(* FLAGS: --dialect=pascalvs *)
program PERCENT;
%MARGINS 9 2 (* ERROR: MARGINS *)
%NOSUCH (* ERROR: not a statement *)
%INCLUDE ABSENT (* ERROR: ABSENT *)
begin
end.
