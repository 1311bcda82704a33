(* FLAGS: --dialect=iso *)
{ Evaluates sums of products of digits: nested routines, and a GOTO out of them. }
program Calculator(output);
const Width = 12;
type Formula = packed array [1..Width] of char;

procedure Evaluate(line: Formula);
label 9;
var position: integer;

  procedure Reject;
  begin
    writeln('error in column ', position:1);
    goto 9
  end;

  { Passes over the symbol if it comes next. }
  function Accept(symbol: char): boolean;
  begin
    Accept := line[position] = symbol;
    if line[position] = symbol then position := position + 1
  end;

  function Sum: integer;
  var total: integer;

    function Factor: integer;
    begin
      if Accept('(') then begin
        Factor := Sum;
        if not Accept(')') then Reject
      end
      else if line[position] in ['0'..'9'] then begin
        Factor := ord(line[position]) - ord('0');
        position := position + 1
      end
      else Reject
    end;

    function Term: integer;
    var product: integer;
    begin
      product := Factor;
      while Accept('*') do product := product * Factor;
      Term := product
    end;

  begin
    total := Term;
    while Accept('+') do total := total + Term;
    Sum := total
  end;

begin
  position := 1;
  writeln(Sum:1);
9:
end;

begin
  Evaluate('2*(3+4)+1   ');
  Evaluate('2*(3+)      ')
end.
