(* A file in a variant is usable whatever another variant held before. *)
program variant(output);
var v: record
      case open: boolean of false: (a: array [1..16] of integer); true: (f: text)
    end;
    i: integer;
begin
  v.open := false; for i := 1 to 16 do v.a[i] := 12345 * i;
  v.open := true; rewrite(v.f); writeln(v.f, 7); reset(v.f); read(v.f, i); writeln(i:1)
end.
