(* FLAGS: --dialect=vax *)
PROGRAM files (OUTPUT);
TYPE item = RECORD id : [KEY (0)] INTEGER END;
VAR t : TEXT; f : FILE OF item; n : INTEGER;
FUNCTION action : INTEGER; BEGIN action := 1 END;
BEGIN
OPEN (t, 'x', ANCIENT); (* ERROR: NEW, OLD, READONLY or UNKNOWN *)
OPEN (t, COLOR := OLD); (* ERROR: no parameter 'COLOR' *)
OPEN (t, HISTORY := OLD, 'x'); (* ERROR: needs a name too *)
OPEN (t, 'x', FILE_NAME := 'y'); (* ERROR: given twice *)
OPEN (FILE_NAME := 'x'); (* ERROR: needs a file *)
OPEN (t, USER_ACTION := action); (* ERROR: USER_ACTION is not supported *)
CLOSE (t, SAVE, , MESSAGE, 1); (* ERROR: at most 4 *)
READ (t, ERROR := CONTINUE, n); (* ERROR: as its last *)
GET (t, ERROR := STOP); (* ERROR: MESSAGE or CONTINUE *)
READ (t, n:3); (* ERROR: BIN, OCT or HEX *)
FINDK (f, 0, 'one'); (* ERROR: integer *)
FINDK (f, 0, 1, LSS); (* ERROR: EQL, NXT or NXTEQL *)
FIND (t, 1) (* ERROR: not text *)
END.
