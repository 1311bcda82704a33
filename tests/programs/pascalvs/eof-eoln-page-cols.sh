# shellcheck shell=bash
exits 0 program <<<$'first\n'
is stdout '  TRUE  TRUE FALSE  TRUE' 'ab   6' $'\f1' 140001
