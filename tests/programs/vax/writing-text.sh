# shellcheck shell=bash
exits 0 program
is stdout '4000000000 REDRE textte|73.TR' '-1.235E+0003 -1234.50-1235. 0.00E+0000' $'\f\f'
