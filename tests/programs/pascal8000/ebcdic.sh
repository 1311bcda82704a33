# shellcheck shell=bash
prints ' 129 193 240  91' program <<<'aA0$'
is codes 'bB1*'
