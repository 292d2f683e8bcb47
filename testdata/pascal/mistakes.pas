program Mistakes;
var total: real;
begin
  total := 12.3e+ ;   { an exponent without digits
  total := total ? 2; { the comment above was left open }
  if total != 0 then
    writeln(‘pasted’);
  writeln('never closed);
end.
