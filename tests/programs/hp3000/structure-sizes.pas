PROGRAM sizes (output);
VAR apart : RECORD bf : boolean; pf : ^integer; cf : char END;
    close : RECORD bf : boolean; cf : char; pf : ^integer END;
    truth : ARRAY [1..4] OF boolean;
    s9 : string[9]; s10 : string[10];
    wide : SET OF -7..18; astride : SET OF 15..16; one : SET OF 16..31;
PROCEDURE show (VAR s : string); BEGIN write(sizeof(s):3) END;
BEGIN
  write(sizeof(apart):2, sizeof(close):2, sizeof(truth):2, sizeof(s9):3, sizeof(s10):3,
        sizeof(wide):2, sizeof(astride):2, sizeof(one):2);
  show(s9); show(s10); writeln
END.
