program opening;
var numbers: file of integer;
    n, which: integer;
    notes: text;
    private: array [1..1] of text;
begin
  readln(which);
  rewrite(numbers); write(numbers, 7, 8); close(numbers); close(numbers);
  read(numbers, n);
  if n = 7 then writeln('BEFORE');
  rewrite(notes); close(notes);
  case which of
    1: writeln(notes, 'x'); (* STOPS 1: is not open for writing *)
    2: reset(notes, 'NAME=absent'); (* STOPS 2: absent *)
    3: reset(private[1]); (* STOPS 3: never been written *)
    4: read(numbers, n, n); (* STOPS 4: past the end *)
    5: write(numbers, n); (* STOPS 5: being read *)
    6: pdsin(notes, 'DDNAME=LIB'); (* STOPS 6: MEMBER= *)
    7: seek(numbers, 0) (* STOPS 7: count from 1 *)
  end
end.
