# shellcheck shell=bash
exits 70 program
sed '2,3s/[0-9]/9/g' stdout >shapes
is shapes '4 TRUE' 99/99/99 99:99:99 BCDEFGHI
holds stderr 'TO THE LOG' HALT
