# shellcheck shell=bash
printf 'abcd\ne' | exits 0 program
is stdout '2 0 3' 'TRUE FALSE 10' 'TRUE 0'
