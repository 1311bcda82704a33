# shellcheck shell=bash
exits 70 program
is stdout '100 99 TRUE 12' 'a 1234 tail that outlasts the new text 7' ab-ab-7
holds stderr 'strwrite.pas:10: run-time error: index out of range: 9 is not in 1..8'
