program Hello;
var i: 1..10;
begin
  for i := 1 to $0A do writeln('it''s ', i * 0.5)
end.
