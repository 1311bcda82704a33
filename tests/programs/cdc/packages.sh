# shellcheck shell=bash
prints 15 program <<<4
exits 70 program <<<0
holds stderr TOOLS:6: 'division by zero'
exits 70 program <<<1
holds stderr packages.pas:8: 'division by zero'
