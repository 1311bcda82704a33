# shellcheck shell=bash
# Looking for the file of this name must not open it, which for a pipe waits for a writer.
if [ -z "${RUNNER:-}" ] && mkfifo target; then
    timeout 20 cat target >received &
    exits 0 timeout 20 ./program.exe
    wait $!
else
    exits 0 program
    mv target received
fi
is received 7
