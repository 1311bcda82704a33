# shellcheck shell=bash
exits 0 program diary
is stdout ' FIRST' 0SPACED +------ 1TOP ' RUN 1'
is stderr 'TO THE DAYFILE'
exits 0 program --carriage-control diary
is stdout FIRST '' $'SPACED\r------' $'\fTOP' 'RUN 2'
echo 'plain text, long enough to hold a header' >foreign
exits 70 program foreign
holds stderr 'not a segmented file'
