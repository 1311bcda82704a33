# shellcheck shell=bash
# shellcheck disable=SC2016
prints 'xx$RANGE OFF$' program
exits 0 p2c --dialect=hp3000 --strict option-syntax.pas
grep ': warning: ' stderr | cut -d : -f 2 >lines
is lines 3 4 5 6 7 8
