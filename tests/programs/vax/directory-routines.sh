# shellcheck shell=bash
touch doomed
exits 70 program
is stdout '  TRUE' '         1' '     98962' ' FALSE'
is top/inner/b.txt moved
holds stderr "directory-routines.pas:11: run-time error: cannot delete 'doomed'"
