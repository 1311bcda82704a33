program sets(input, output);
var which: integer; signed: set of -300..-100; plain: set of integer; wide: set of 1..32767;
begin
  read(which);
  signed := [-300, -150..-140]; plain := [0, 255]; wide := [1, 32000..32767] - [32500];
  if (-145 in signed) and not (-139 in signed) and not (which in signed) and (255 in plain) and
     (32767 in wide) and not (32500 in wide) and ([32001] <= wide) then writeln('BEFORE');
  case which of
    1: plain := [255 + which]; (* STOPS 1: out of range *)
    2: signed := signed + [which]; (* STOPS 2: out of range *)
    3: plain := wide (* STOPS 3: out of range *)
  end
end.
