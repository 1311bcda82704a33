# shellcheck shell=bash
exits 70 program
is stdout ' 12  6' ' 564 tail 16' ' 8 4'
holds stderr 'strread.pas:9: run-time error: read past the end of the string'
