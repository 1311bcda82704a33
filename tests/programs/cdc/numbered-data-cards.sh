# shellcheck shell=bash
prints 1 program
sed s/WRITELN/LOST/ numbered-data-cards.pas >faulty.pas
exits 1 p2c faulty.pas
holds stderr 'faulty.pas:5:3: error:'
lacks stderr 'numbers that start the lines'
