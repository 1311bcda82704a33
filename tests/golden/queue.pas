(* FLAGS: --dialect=iso --checks=off *)
{ A sorted list on the heap, saved to a file and read back. Without checks it is plain C. }
program Queue(output);
type
  Link = ^Job;
  Job = record
    priority: integer; { the lowest runs first }
    next: Link
  end;
var
  first: Link;
  saved: file of integer;
  i: integer;

procedure Insert(var list: Link; wanted: integer);
var fresh: Link; here: boolean;
begin
  here := list = nil;
  if not here then here := wanted < list^.priority;
  if here then begin
    new(fresh);
    fresh^.priority := wanted;
    fresh^.next := list;
    list := fresh
  end
  else Insert(list^.next, wanted)
end;

{ Empties the list into the file. }
procedure Save;
var done: Link;
begin
  rewrite(saved);
  while first <> nil do begin
    write(saved, first^.priority);
    done := first;
    first := first^.next;
    dispose(done)
  end
end;

begin
  first := nil;
  for i := 1 to 5 do Insert(first, i * 3 mod 7);
  Save;
  reset(saved);
  while not eof(saved) do begin
    read(saved, i);
    write(i:2)
  end;
  writeln
end.
