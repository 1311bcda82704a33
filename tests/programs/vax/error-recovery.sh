# shellcheck shell=bash
exits 70 program <<<$'x 1\n2 y\n3 4\nlast'
is stdout ' 32 0 0' ' 32 2 0' '  0 3 4' '118 TRUE 118 kept' 'a 53 0' '112 3'
holds stderr 'error-recovery.pas:13: run-time error: ' 'not open for reading'
