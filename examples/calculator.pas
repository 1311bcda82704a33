{ Evaluates a few formulas by recursive descent: nested routines, and a GOTO out of them. }
program Calculator(output);
const Width = 20;
type Formula = packed array [1..Width] of char;

procedure Evaluate(text: Formula);
label 9;
var
  position: 1..Width;
  answer: real;

  function Next: char;
  begin
    while (position < Width) and (text[position] = ' ') do position := position + 1;
    Next := text[position]
  end;

  procedure Refuse;
  begin
    writeln(' has a mistake in column ', position:1);
    goto 9
  end;

  { Passes over the character if it comes next. }
  function Accept(wanted: char): boolean;
  begin
    Accept := Next = wanted;
    if Next = wanted then position := position + 1
  end;

  function Sum: real; forward;

  function Factor: real;
  var number: real;
  begin
    number := 0;
    if Accept('(') then begin
      number := Sum;
      if not Accept(')') then Refuse
    end else if not (Next in ['0'..'9']) then
      Refuse
    else
      while text[position] in ['0'..'9'] do begin
        number := 10 * number + (ord(text[position]) - ord('0'));
        position := position + 1
      end;
    Factor := number
  end;

  function Product: real;
  var total: real;
  begin
    total := Factor;
    while Next in ['*', '/'] do
      if Accept('*') then total := total * Factor
      else if Accept('/') then total := total / Factor;
    Product := total
  end;

  function Sum;
  var total: real;
  begin
    total := Product;
    while Next in ['+', '-'] do
      if Accept('+') then total := total + Product
      else if Accept('-') then total := total - Product;
    Sum := total
  end;

begin
  write(text);
  position := 1;
  answer := Sum;
  if Next <> ' ' then Refuse;
  writeln(' is ', answer:1:3);
9:
end;

begin
  Evaluate('2 * (3 + 4) - 5     ');
  Evaluate('355 / 113           ');
  Evaluate('(1 + ) * 2          ')
end.
