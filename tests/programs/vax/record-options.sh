# shellcheck shell=bash
exits 70 program
is stdout 52
is narrow 1abcd 0abc
holds stderr 'record-options.pas:10: run-time error: ' 'record length, 133'
[ "$(wc -c <wide)" -eq 501 ]
[ "$(wc -c <usual)" -eq $((2001 * 134)) ]
prints 0 program --no-line-limit
