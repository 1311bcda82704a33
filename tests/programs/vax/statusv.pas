PROGRAM statuses (OUTPUT);
VAR s : VARYING [4] OF CHAR; a, b : INTEGER; u : UNSIGNED; x : REAL; small : 1..9; c : CHAR;
    e : (red, rose);
PROCEDURE show; BEGIN WRITE (STATUSV:4) END;
BEGIN
a := 0; b := 7; small := 3;
READV ('5 x', a, b, ERROR := CONTINUE); show;
READV ('', c, ERROR := CONTINUE); show;
READV ('-1', u, ERROR := CONTINUE); show;
READV ('1e99', x, ERROR := CONTINUE); show;
READV ('10', small, b, ERROR := CONTINUE); show;
READV ('r', e, ERROR := CONTINUE); show;
READV ('?', e, ERROR := CONTINUE); show;
READV ('12', b:BIN, ERROR := CONTINUE); show;
READV ('G', b:HEX, ERROR := CONTINUE); show;
READV ('8', b:OCT, ERROR := CONTINUE); show;
WRITEV (s, 'abc', 12:2, ERROR := CONTINUE); show;
READV ('1', u); show;
WRITELN; WRITELN (a:1, b:2, small:2, s:5)
END.
