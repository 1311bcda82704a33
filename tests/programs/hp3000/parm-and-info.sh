# shellcheck shell=bash
prints '0[]' program
prints '-3[a=b]' program info=a=b parm=-3
prints '12[]' program PARM=12 log=elsewhere
is elsewhere kept
exits 70 program PARM=x
holds stderr 'PARM must be an integer'
