# shellcheck shell=bash
# Waiting for input passes the draft on to the printer, which must not remember it.
exits 0 program --carriage-control=LISTING <<<''
is listing FINAL
