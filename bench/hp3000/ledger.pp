{ ledger.pas for Free Pascal. }
program ledger;
const accounts = 20000;
type account = record number, balance, entries: longint; owner: packed array [1..20] of char end;
var book: file of account; a: account; i, seed, sum: longint;
begin
  assign(book, 'book'); rewrite(book);
  a.owner := 'A HOLDER OF ACCOUNTS';
  for i := 1 to accounts do begin a.number := i; write(book, a) end;
  seed := 1;
  for i := 1 to 100000 do begin
    seed := seed * 171 mod 30269;
    seek(book, seed mod accounts); read(book, a);
    a.balance := a.balance + seed mod 100; a.entries := a.entries + 1;
    seek(book, a.number - 1); write(book, a)
  end;
  seek(book, 0);
  for i := 1 to accounts do begin read(book, a); sum := sum + a.balance * a.entries end;
  close(book); erase(book);
  writeln(sum:12)
end.
