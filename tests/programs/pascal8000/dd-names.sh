# shellcheck shell=bash
prints 3 program <<<1
is kept 2
[ ! -e local ]
prints 7 program kept=elsewhere <<<5
is elsewhere 6
