#!/usr/bin/env bash
# Compares generated standard programs with Free Pascal's results. See docs/testing.md.
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"

export PYTHONDONTWRITEBYTECODE=1

compare() {
    CFLAGS="$CFLAGS $1" "$tests/differential/compare.py" "$2" "$3"
}

# A comparison that cannot fail would prove nothing.
test_a_wrong_translation_is_noticed() {
    cat >wrong <<END
#!/bin/sh
[ ! -f program.pas ] || sed -i 's/2000\.0/2001.0/' program.pas
exec "$P2C" "\$@"
END
    chmod +x wrong
    P2C=$PWD/wrong exits 1 compare -O0 1 1
    holds stdout 'seed 1: ' '0 agree, 1 differ'
    [ -s 1.pas ]
}

start optimised compare -O2 1 2
start many compare -O0 3 8
start_functions
finish
