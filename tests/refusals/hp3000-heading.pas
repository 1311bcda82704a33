(* FLAGS: --dialect=hp3000 *)
program heading(first, info,
                second, (* ERROR: PARM *)
                more, (* ERROR: INFO *)
                ratio); (* ERROR: a file, an integer or a string *)
var first, second: integer; info: string[9]; more: packed array [1..4] of char; ratio: real;
begin
end.
