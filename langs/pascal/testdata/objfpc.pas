library Sums;
type
  generic TBox<T> = class
    Value: T; static;
    procedure Fill(constref Item: T); virtual; abstract;
  end;
  TBoxes = specialize TBox<specialize TBox<Integer>>;
  TFlags = bitpacked array [0..7] of Boolean;
  TLevel = (Low := 1, High = 9);
  TVisit = procedure(N: Integer) is nested;
  TCall = function: Integer; cdecl;
  TNumber = type helper for Integer function Twice: Integer; end;
  TOld = procedure; cdecl; deprecated;
const Magic: Word = 1; public name 'magic';
procedure Wait(Ticks: Word location 'd1'); syscall DosBase 198;
var Errno: Integer; cvar; external;
  Total: Integer = 0; public name 'total';
operator + (A, B: TPoint) Sum: TPoint; begin Sum.X := A.X + B.X end;
operator := (N: Integer): TPoint; [public, alias: 'point']; begin end;
generic function Larger<T>(A, B: T): T; begin Exit(A) end;
function Add(N: Integer): Integer; cdecl;
label Again;
begin
  Again: Total += specialize Larger<Integer>(N, 2 ** 3);
  case N of 0: goto Again; otherwise Result := -N * 2 end;
end;
exports Add name 'add';
end.
