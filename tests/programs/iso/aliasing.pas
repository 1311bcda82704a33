(* A value parameter is a copy, however its argument is changed during the call. *)
program aliasing(output);
type row = array [1..40] of integer; pair = record a, b: integer; r: row end;
     wide = set of 0..255; name = packed array [1..4] of char; link = ^pair;
var g: row; p: pair; w: wide; n: name; h: link; i: integer; grid: array [1..2] of row; f: file of row;

procedure touch; begin g[1] := g[1] + 1 end;
procedure direct(r: row); begin g[1] := 2; write(r[1]:3) end;
procedure indirect(r: row); begin touch; write(r[1]:3) end;
procedure byvar(r: row; var s: row); begin s[1] := 9; write(r[1]:3) end;
procedure element(r: row; var e: integer); begin e := 11; write(r[1]:3) end;
procedure called(r: row; procedure q); begin q; write(r[1]:3) end;
procedure own(r: row); begin r[1] := 77; write(g[1]:3) end;
procedure inner(r: row);
  procedure change; begin r[1] := 78 end;
begin change; write(r[1]:3, g[1]:3) end;
procedure field(r: row); begin with p do r[1] := 5; write(r[1]:3) end;
procedure freed(c: pair); begin dispose(h); new(h); h^.a := 0; write(c.a:3) end;
procedure pointed(c: pair); begin h^.a := 1; write(c.a:3) end;
procedure members(s: wide); begin w := []; write(ord(200 in s):3) end;
procedure letters(s: name); begin n := 'wxyz'; s[1] := '*'; write(s:5) end;
procedure buffer(r: row); begin get(f); write(r[1]:3) end;
procedure twice(var x, y: integer); begin x := 1; y := 2; write(x:3) end;
procedure same(var x, y: row); begin x := y; write(x[1]:3) end;

begin
  for i := 1 to 40 do g[i] := i;
  direct(g); indirect(g); byvar(g, g); element(g, g[1]); called(g, touch); own(g); inner(g);
  writeln;
  p.r := g; p.a := 31; p.b := 0; field(p.r); new(h); h^ := p; pointed(h^); freed(h^);
  w := [200]; members(w); n := 'abcd'; letters(n); letters('lmno'); letters('lmno');
  writeln;
  rewrite(f); write(f, g); touch; write(f, g); reset(f); buffer(f^);
  twice(i, i); same(g, g); grid[1] := g; grid[2] := grid[1]; grid[1, 1] := 0; writeln(grid[2][1]:3)
end.
