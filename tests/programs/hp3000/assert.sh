# shellcheck shell=bash
exits 0 program <<<1
is stdout 'told  4' end
is stderr 'assert.pas:6: assertion 3 is false'
exits 70 program <<<2
is stdout 'told  4'
holds stderr 'assert.pas:8: run-time error: assertion 55 is false'
exits 70 program <<<3
is stdout 'told  4' 'told 66'
holds stderr 'assert.pas:8: run-time error: '
