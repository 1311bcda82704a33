# shellcheck shell=bash
# Looking for the file of this name must not use up the pipe's one writer.
if [ ${#runner[@]} -eq 0 ] && mkfifo source; then
    timeout 20 sh -c 'echo 7 >source' &
else
    echo 7 >source
fi
prints 7 program
