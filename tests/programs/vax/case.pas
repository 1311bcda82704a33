PROGRAM Cases (OUTPUT);
CONST tab = ''(9);
PROCEDURE Sort (c : CHAR);
   BEGIN
   CASE c OF
      ' ', tab : WRITE ('space');
      '0'..'9' : WRITE ('digit');
      'A'..'Z', '_' : WRITE ('capital');
      OTHERWISE WRITE ('some'); WRITE ('thing');
   END;
   CASE ORD (c) OF
      -MAXINT..47 : IF c = tab THEN WRITE ('!')
      OTHERWISE WRITE ('.')
   END;
   CASE c OF 'x' : ; OTHERWISE END;
   WRITELN
   END;
BEGIN
Sort (tab); Sort ('7'); Sort ('Q'); Sort ('q')
END.
