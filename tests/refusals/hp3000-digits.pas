(* FLAGS: --dialect=hp3000 *)
program digits(output);
const padded = hex('  1f ');
      null = hex('1'#0'f'); (* ERROR: in base 16 *)
      split = octal('1 7'); (* ERROR: in base 8 *)
      blank = binary('  '); (* ERROR: in base 2 *)
begin
end.
