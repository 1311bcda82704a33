# shellcheck shell=bash
prints ' 124 124  14' program
is kept 5 more
[ ! -e scratch ]
KEPT=other exits 0 program
is other 5 more
