(* FLAGS: --dialect=vax *)
PROGRAM Dictionary (OUTPUT);
TYPE before = INTEGER;
   %DICTIONARY 'CDD$TOP.CORPORATE.SALARY_RANGE' (* ERROR: Common Data Dictionary *)
   %INCLUDE 'types.tlb(salary)' (* ERROR: no text libraries *)
VAR s : salary_range;
BEGIN
END.
