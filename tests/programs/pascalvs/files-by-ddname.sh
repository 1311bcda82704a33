# shellcheck shell=bash
echo by name >SOURCE
echo by variable >data
touch stdout stderr
before=$(printf '%s\n' * log target | sort)
exits 0 program
[ "$(printf '%s\n' *)" = "$before" ] || fail 'a field was given a host file'
is target 'by name'
is log local
DD_SOURCE=data DD_target=copy DD_LOG=notes exits 0 program
is copy 'by variable'
is notes local
DD_SOURCE=absent exits 0 program source=data TARGET=other
is other 'by variable'
