# shellcheck shell=bash
prints '6 TRUE TRUE LGO.' program <<<0
prints '6 TRUE TRUE LGO,FAST,N=3.' program fast n=3 <<<0
prints '6 TRUE TRUE LGO(,)' program '(,)' <<<0
exits 70 program <<<4000
holds stderr pointers.pas:14: 'made up'
