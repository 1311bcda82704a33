$SUBPROGRAM$
program tools;
function callback: integer; external;
procedure remove(var s: string); begin strdelete(s, 1, 1) end;
function times2(n: integer): integer; $ALIAS 'DOUBLED'$ begin times2 := 2 * n end;
function only_15_letters_matter: integer; begin only_15_letters_matter := 15 end;
function index: integer; begin index := callback + 2 end;
begin
end.
