# shellcheck shell=bash
printf 'a\r\nb\r\nc\r\n' >returns
echo abcd >part
prints '  TRUE  TRUE 3999   -1   -2 112' program
is returns $'a\r' $'b\r' new
is part 'ab!' more last
