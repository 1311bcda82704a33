# shellcheck shell=bash
exits 70 program <<<1
holds stderr ENOUGH 'DEPTH = 1' 'DEPTH = 2' "WHO = 'MINER     '" 'RATIO = 0.25' 'SEEN = TRUE' \
    'LINK = NIL' 'SHADE = PALE'
grep '^  in ' stderr >routines
is routines '  in DESCEND at post-mortem.pas:14' '  in DESCEND at post-mortem.pas:13' \
    '  in AUTOPSY at post-mortem.pas:20'
exits 70 program <<<2
holds stderr 'in DESCEND at post-mortem.pas:15' 'WHICH = 2'
