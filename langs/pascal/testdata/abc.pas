// The productions of PascalABC.NET.
uses School;
uses System.Collections.Generic;

const Primes = (2, 3, 5);

type
  Suit = (clubs, hearts);
  Pair = (integer, string);
  Filter = (integer, integer) -> boolean;
  IShape = interface
    function Area: real;
    property Sides: integer read;
  end;
  Point = auto class
    x, y: real;
  end;
  Cell = record(IComparable<Cell>)
    row: integer := 0;
    static function operator+(a, b: Cell): Cell := a;
  end;
  Stack<T> = sealed class(Base<T>) where T: class, constructor;
  private
    items := new List<T>;
    static made: integer?;
    event Changed: procedure(size: integer);
    const Most = 10;
  public
    auto property Title: string := 'stack';
    property Count: integer read items.Count;
    property Item[i: integer]: T read items[i] write items[i] := value; default;
    constructor := made += 1;
    constructor Create(params first: array of T);
    begin
      inherited Create;
    end;
    function ToString: string; override := $'{Count} items';
    procedure Clear; virtual; abstract;
  end;

var
  total := 0;
  (low, high) := (1, 9);
  grid: array [,] of real := new real[2, 2];
  seen: set of string := [];
  short: string[8];

function Beep(pitch: integer): boolean; external 'kernel32.dll' name 'Beep';
procedure Later; forward;
procedure Later := Print(sizeof(real), typeof(Stack&<Point>), default(Cell));
function Square(x: real := 0) := x ** 2;

function Odds(Self: sequence of integer): sequence of integer; extensionmethod;
begin
  foreach var x in Self index i do
    if x not in 1..3 then
      yield x;
  yield sequence |7, 9|;
end;

begin
  var a := ArrRandom(10, high := 9);
  var f: integer -> real := x -> x / 2;
  var (p, q) := (a[:2], a?[1:^1:2]);
  (var r, var s) := (a?.First ?? 0, Dict('one' => 1));
  (p, q) := (q, p);
  a.Zip(a, (x, y) -> x + y).Select(\(u, v) -> u).Cast&<real>.Println;
  a.ForEach(procedure(x: integer) -> total += x);
  a.Sort((x: integer; y: integer): integer -> begin Result := x - y end);
  for var i := 1 to 9 step 2 do
    Print(i:3, i.IsOdd ? 'odd' : 'even', if i > 5 then 1 else 0);
  for c: char := 'a' to 'c' do
    loop 2 do
      c.Print;
  foreach var (k, v) in s do
    lock s do
      5.Print;
  if f is Point(var x, _) then
    raise new Exception('no' #10);
  match f with
    Point(x, y) when x > y: (x + y).Print;
    [1, .., var last]: Print(last);
    (0, _), nil: ;
  else
    Print(new class(name := 'x', total));
  end;
  try
    Print(f as array of real);
  except
    on e: Exception do
      Print(e.Message);
  end;
end.
