(* FLAGS: --strict *)
program records(output);
type kind = (dot, box, tag);
     point = record x, y: integer end;
     shape = record
       at: point; next: ^point;
       case form: kind of dot: (); box: (width: real); tag: (name: string[6]; marks: set of kind)
     end;
     either = record case boolean of true: (n: integer); false: (c, d: char) end;
const origin = point[y: 2, x: 1];
      sign = shape[form: tag, marks: [dot, tag], name: 'exit', next: nil, at: origin];
      spot = shape[at: point[x: 8, y: 9], next: nil, form: dot];
      letters = either[d: 'b', c: 'a']; number = either[n: 300];
var s: shape;
begin
  s := sign;
  writeln(s.at.x:2, s.at.y:2, ord(s.form):2, s.name, tag in s.marks, box in s.marks, s.next = nil);
  writeln(spot.at.y:1, letters.c, letters.d, number.n:4)
end.
