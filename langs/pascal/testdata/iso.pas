program every(input, output);
label 1, 20;
const low = -1; high = +low; pi = 3.14; hello = 'hi';
type
  colour = (red, green);
  small = low..9;
  link = ^cell;
  grid = packed array [small, colour] of char;
  cell = record
    next, last: link;
    case tag: colour of
      red: (x: real);
      green: (case boolean of true, false: (););
  end;
  hues = set of colour;
  log = file of cell;
var i, j: integer; g: grid; p: link; h: hues;

procedure later(n: integer); forward;
function twice(function f(y: real): real; procedure q; var z: real): real; forward;

procedure sum(var a: array [lo..hi: integer; l2..h2: char] of array [l3..h3: small] of real;
  b: packed array [first..final: integer] of char);
begin end;

procedure later; begin goto 20 end;
function twice; begin twice := f(f(z)) end;

begin
  1: i := -j * (2 + i) div 3;
  g[i, red] := 'c';
  p^.next := nil;
  h := [red..green, red] + [];
  if not (i < j) or (red in h) then later(i) else;
  case i of 1, -2: ; high: j := 0; end;
  repeat i := i + 1; until i >= 9;
  while i <> 0 do i := i - 1;
  for j := 9 downto 1 do writeln(pi:8:2, hello:3);
  with p^, last^ do x := 0.5;
  20:
end.
