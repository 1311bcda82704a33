# shellcheck shell=bash
exits 70 program
is stdout 122 1
holds stderr 'linelimit.pas:6: run-time error: LINELIMIT exceeded'
