# shellcheck shell=bash
if [ -w /dev/full ]; then
    prints ' 50  TRUE' program
    status=0
    program >/dev/full 2>stderr || status=$?
    [ $status -eq 70 ]
    holds stderr 'cannot write OUTPUT'
fi
