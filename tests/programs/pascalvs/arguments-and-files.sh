# shellcheck shell=bash
exits 0 program one two
is log 'one two'
[ ! -e one ]
exits 0 program three LOG=bound
is bound three
