# shellcheck shell=bash
exits 70 program
is stdout '<1 -2 5.0abc>' 20
holds stderr 'readv-writev.pas:9: run-time error: read past the end of the string'
