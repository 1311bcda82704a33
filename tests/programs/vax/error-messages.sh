# shellcheck shell=bash
printf '1 \001\n' >marks.txt
exits 70 program <<<1
holds stderr 'a number in marks.txt needs a digit, not byte 1'
exits 70 program <<<2
holds stderr 'a number in marks.txt needs a digit of base 16, not byte 1'
# A failure to close the files does not hide the error that ends the program.
if [ -w /dev/full ]; then
    exits 70 program OUTPUT=/dev/full <<<3
    holds stderr 'error-messages.pas:8: run-time error: division by zero' 'cannot write OUTPUT'
fi
