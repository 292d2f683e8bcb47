{$mode objfpc}{$goto on}
program Bindings;
{ Many declarations share a name, so that a use which is bound wrongly changes the code. }
uses SysUtils;
label again, done;
const size = 3;
type
  colour = (red, green);
  link = ^cell;
  cell = record
    x, size: integer;
    next: link;
    case tag: colour of
      red: (inner: record x: char end);
      green: (y: real)
  end;
  shape = class;
  visitor = procedure(x: shape);
  shape = class
  private
    x: integer;
    function at(x1: integer): integer;
    procedure put(y: integer);
  public
    class var count: integer;
    constructor make(y: integer);
    class function fresh: shape;
    procedure show; overload;
    procedure show(y: string); overload;
    property size: integer read x write put;
    property part[y: integer]: integer read at; default;
  end;
  box = class(shape)
    depth: integer;
    constructor make(y: integer);
    procedure show(y: real); overload;
  end;
  counter = object
    x: integer;
    procedure step;
  end;
const origin: cell = (x: 1; size: size; next: nil; tag: green; y: 2);
var
  x, y: integer;
  c: cell;
  s: shape;
  b: box;
  k: counter;
  v: visitor;
  table: array [colour, 1..size] of link;

function isOdd(x: integer): boolean; forward;

function isEven(y: integer): boolean;
begin
  if y = 0 then isEven := true else isEven := isOdd(y - 1)
end;

function isOdd(x: integer): boolean;
begin
  result := (x <> 0) and isEven(x - 1)
end;

procedure show(x: integer); overload; begin writeln(x + 1) end;
procedure show(x: int64); overload; begin writeln(x + 2) end;
procedure show(x: real); overload; begin writeln(x:4:1) end;
procedure show(x: string); overload; begin writeln(x, y) end;
procedure show(x: char); overload; begin writeln(y, x) end;
procedure show(x: cell); overload; begin show(x.x) end;
function sum(x: integer): integer; overload; begin sum := x end;
function sum(x, y: integer): integer; overload; begin sum := sum(x) + y end;
procedure visit(x: shape); begin x.show end;

function shape.at(x1: integer): integer; begin at := x + x1 end;
procedure shape.put(y: integer); begin self.x := y end;
constructor shape.make(y: integer); begin x := y; inc(count) end;
class function shape.fresh: shape; begin result := self.make(count) end;
procedure shape.show; begin show('a' + 'b'); writeln(y) end;
procedure shape.show(y: string); begin writeln(y, size) end;
constructor box.make(y: integer); begin inherited make(y); depth := y end;
procedure box.show(y: real); begin show; writeln(y, depth) end;
procedure counter.step; begin x := x + y end;

procedure outer(y: char);
label again;
var x: real;
  procedure inner(x: boolean);
  begin writeln(x, y) end;
begin
  x := 1;
again:
  inner(x > 0);
  if x < 0 then goto again
end;

var wide: int64;
begin
  c := origin;
  wide := sum(1, 2) + sum(3);
again:
  with c do begin x := size; y := 1; with inner do x := 'a' end;
  new(table[red, size]);
  with table[red, 1]^, next^ do x := 2;
  for x := 1 to size do show(x);
  show(wide); show(1.5); show('text'); show('t'); show(c); show(x / 2); show(sum(1));
  b := box.make(1); s := shape.fresh; b.show(1.5); b.show('text'); s.show;
  with s do size := part[1] + s[2] + shape.count;
  (s as box).depth := box(s).size;
  v := @visit; v(s); k.step; outer('a');
  try y := 0 except on x: Exception do writeln(x.Message) end;
  case c.tag of red: goto done; colour.green: if isEven(y) then goto again end;
done:
end.
