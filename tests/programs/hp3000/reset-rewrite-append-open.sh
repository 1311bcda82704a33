# shellcheck shell=bash
printf 'no end' >unended
exits 0 program
is stdout one two 4 3
is unended 'no end' added
