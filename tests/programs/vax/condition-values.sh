# shellcheck shell=bash
exits 70 program
is stdout '1 00000C' '2 219F94' '3 2187EC' '4 2189BC' '5 2189F4' '6 21873C' '7 218744' '8 21876C' \
    '9 2187E4' '10 2189F4' '11 218A0C' 'busy 00000C'
# The error that the handler outlived does not take the place of the one that it was called for.
is stderr 'condition-values.pas:19: run-time error: SQRT of a negative number'
