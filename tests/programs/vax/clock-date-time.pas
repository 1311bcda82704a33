PROGRAM Clocks (OUTPUT);
VAR day, hour : PACKED ARRAY [1..11] OF CHAR; start : INTEGER;
BEGIN
start := CLOCK;
REPEAT UNTIL CLOCK >= start + 2;
DATE (day); TIME (hour);
WRITELN (start >= 0, day[3]:2, day[7], day[8], hour[3]:2, hour[6], hour[9]);
WRITELN (INDEX ('JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC', SUBSTR (day, 4, 3)) MOD 3:1,
         FIND_NONMEMBER (hour, ['0'..'9', ':', '.']):2)
END.
