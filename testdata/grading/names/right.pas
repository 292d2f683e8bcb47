program Right;
var total: integer;
procedure Add(amount: integer);
begin
  total := total + amount
end;
begin
  total := 0;
  Add(2);
  writeln(total)
end.
