program Wrong;
var total: integer;
procedure Add(amount: integer);
begin
  total := total + amuont
end;
begin
  total := 'none';
  Add(2, 3);
  writeln(total)
end.
