# shellcheck shell=bash
printf one >unended
exits 0 program
is unended one two
is absent one two
