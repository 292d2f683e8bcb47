program Average;
var i, total, mean: integer;
begin
  total := 0
  for i := 1 to 9 do
    total := totl + i;
  mean := total / 9;
  writeln(mean)
end.
