# shellcheck shell=bash
prints ' 1 2' program
is table3 3
prints ' 3 3' program NET=bound
is bound 3
