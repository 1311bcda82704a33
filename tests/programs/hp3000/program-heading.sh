# shellcheck shell=bash
prints '7[a b   ]' program PARM=7 'INFO=a b'
exits 70 program PARM=100
holds stderr 'out of range'
exits 70 program INFO=toolong
holds stderr 'too long'
