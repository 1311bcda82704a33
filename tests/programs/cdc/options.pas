(*$B4,L-,P+,R+,W2000B,X0,Z+ OPTIONS THAT DO NOTHING HERE *)
PROGRAM OPTIONS(OUTPUT);
VAR D: 0..9; I: INTEGER;
(*$U+*)
BEGIN                                                                   OPT00010
  I := 12;                                                              OPT00020
(*$U20*)
  WRITE('NARROW');  NOT READ
(*$U=,T-*)
  D := I; CASE I OF 1: WRITE('NEVER') END; WRITE(D:3);                  OPT00030
(*$U-,T=,O-*) (*$U10*)
  WRITELN(                                                                    ' WIDE')
END.
