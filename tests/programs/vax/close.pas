PROGRAM closing (OUTPUT);
VAR f : TEXT;
PROCEDURE leave;
   VAR own : TEXT;
   BEGIN OPEN (own, 'left', NEW); REWRITE (own); WRITE (own, 'by its block') END;
BEGIN
OPEN (f, 'printed', NEW, DISPOSITION := DELETE); CLOSE (f, PRINT);
OPEN (f, 'submitted', NEW); CLOSE (DISPOSITION := SUBMIT_DELETE, FILE_VARIABLE := f);
OPEN (f, 'deleted', NEW, DISPOSITION := PRINT_DELETE); CLOSE (f);
CLOSE (f, , , CONTINUE); WRITELN (STATUS (f):1);
leave;
OPEN (f, 'at-end', NEW, DISPOSITION := DELETE)
END.
