(* FLAGS: --strict *)
program INCLUDES;
const
%INCLUDE LIMITS the rest is ignored
  TWICE = LIMIT * 2;
%include TOOLS(SHOW)
begin
  SHOW(TWICE)
end.
