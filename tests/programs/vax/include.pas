PROGRAM Included (OUTPUT);
CONST
   %INCLUDE 'LIMITS.INC/NOLIST'
   twice = 2 * most;
%include 'show /list'
BEGIN
Show (twice)
END.
