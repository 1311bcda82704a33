   %MARGINS 1 11
WRITE('b');xxx
