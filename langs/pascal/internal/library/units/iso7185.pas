{ The required identifiers of ISO 7185, less those that the checker declares. }
unit ISO7185;
interface

const
  maxint = 2147483647;

function abs(x: Number): Same;
function sqr(x: Number): Same;
function sin(x: real): real;
function cos(x: real): real;
function exp(x: real): real;
function ln(x: real): real;
function sqrt(x: real): real;
function arctan(x: real): real;

function trunc(x: Fraction): integer;
function round(x: Fraction): integer;

function ord(x: Ordinal): integer;
function chr(code: integer): char;
function succ(x: Ordinal): Same;
function pred(x: Ordinal): Same;
function odd(n: integer): Boolean;

function eof(var f: AnyFile): Boolean;
function eof: Boolean;
function eoln(var f: text): Boolean;
function eoln: Boolean;
procedure reset(var f: AnyFile);
procedure rewrite(var f: AnyFile);

implementation
end.
