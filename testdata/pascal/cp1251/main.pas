program Parity;
const {$I yes.inc}
var n: integer;
begin
  write('¬ведите число: ');
  readln(n);
  if not odd(n) then writeln(Yes)
end.
