# shellcheck shell=bash
exits 70 program
is stdout listing
holds stderr 'STEP ONE' 'job-log.pas:5: run-time error: '
