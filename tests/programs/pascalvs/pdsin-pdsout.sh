# shellcheck shell=bash
DD_LIB=folder prints first program
is folder/two second
