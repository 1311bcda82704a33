# shellcheck shell=bash
exits 0 program
is stdout TRUE 'by its block' 'by release'
is last 'by the end'
is saved
is temp
[ ! -e purged ]
