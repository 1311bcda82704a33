PROGRAM Checks (INPUT, OUTPUT);
VAR which, big : INTEGER; digit : 0..9; a : ARRAY [1..3] OF INTEGER; p : ^INTEGER; u : UNSIGNED;
    few : SET OF 0..9;
[CHECK (CASE_SELECTORS)] PROCEDURE Select;
   BEGIN CASE which OF 0 : END END; (* STOPS 2: no case label *)
[CHECK (OVERFLOW)] PROCEDURE Add;
   PROCEDURE Inner;
      BEGIN big := big + which END; (* STOPS 3: integer overflow *)
   BEGIN Inner END;
[CHECK (POINTERS)] PROCEDURE Follow;
   BEGIN p^ := 1 END; (* STOPS 4: NIL *)
[CHECK (SUBRANGE)] PROCEDURE Narrow;
   BEGIN digit := which + 5 END; (* STOPS 5: value out of range *)
[CHECK] PROCEDURE Below_Zero;
   BEGIN u := u - UINT (which) END; (* STOPS 6: integer overflow *)
[CHECK (ALL)] PROCEDURE Members;
   BEGIN few := [which + 5] END; (* STOPS 7: set member out of range *)
[CHECK (ALL)] PROCEDURE Ordinal;
   BEGIN u := UINT (-which); big := ORD (u) END; (* STOPS 8: out of range *)
[CHECK (NONE, OVERFLOW)] PROCEDURE Power;
   BEGIN digit := which + 5; big := which ** 10 END; (* STOPS 9: integer overflow *)
BEGIN
READ (which); big := MAXINT; p := NIL; u := 0;
WRITELN ('BEFORE');
CASE which OF
   1 : a[which + 3] := 0; (* STOPS 1: index out of range *)
   2 : Select; 3 : Add; 4 : Follow; 5 : Narrow; 6 : Below_Zero; 7 : Members; 8 : Ordinal; 9 : Power
END;
WRITELN (big, digit, u, a[1], CARD (few))
END.
