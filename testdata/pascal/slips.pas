program Slips;
var i, sum: integer;
begin
  sum = 0;
  for i := 1 to 9 do
    sum := sum + (i * i;
  if sum > 99 then writeln('large');
  else writeln('small')
end.
