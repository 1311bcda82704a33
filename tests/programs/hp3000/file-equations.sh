# shellcheck shell=bash
echo small >mixed.pub
exits 0 program
is report small
is intfile small
echo as written >Mixed.Pub
# shellcheck disable=SC2016
REPORT=Elsewhere INTFILE='$STDLIST' prints 'as written' program
is Elsewhere 'as written'
