program Shapes;
const n = 3;
type
  Point = record x, y: real end;
var
  corners: array [1..n] of Point;
  i: integer;

function Perimeter(n: integer): real; forward;

function Distance(const from, onto: Point): real;
  function Square(x: real): real;
  begin Square := x * x end;
begin
  Distance := sqrt(Square(from.x - onto.x) + Square(from.y - onto.y))
end;

function Perimeter(n: integer): real;
var i: integer; sum: real;
begin
  sum := 0;
  for i := 1 to n do
    sum := sum + Distance(corners[i], corners[i mod n + 1]);
  Perimeter := sum
end;

begin
  for i := 1 to n do readln(corners[i].x, corners[i].y);
  writeln(Perimeter(n): 8: 2)
end.
