(* FLAGS: --strict *)
program COMMENTS;
begin
  { closed the other way *) WRITE('a');
  (* and this too } WRITE('b');
  /* WRITE('x'); { inner } (* inner *) WRITE('x');
     % not a statement here
  */ WRITE('c');
  { /* } WRITE('d'); { */ WRITE('x') }
  /**/ WRITELN(8 /* between */ div 2:1, '/* text */')
end.
