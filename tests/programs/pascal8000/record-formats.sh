# shellcheck shell=bash
exits 0 program
is stdout "$(printf '%300s' x)" ' short'
[ "$(wc -c <raw)" -eq 12 ]
