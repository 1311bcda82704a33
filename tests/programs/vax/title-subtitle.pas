%TITLE 'The listing''s title'
PROGRAM Titles (OUTPUT);
%subtitle 'Statements'
BEGIN
WRITELN ('before', %SUBTITLE 'Inside a statement' ' after')
END.
