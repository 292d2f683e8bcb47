{ Nearly every check parses this file, so it is kept short. }
unit System;
interface

const
  MaxInt = High(Integer);
  MaxLongInt = 2147483647;

type
  Cardinal = LongWord;
  DWord = LongWord;
  Int8 = ShortInt;
  UInt8 = Byte;
  Int16 = SmallInt;
  UInt16 = Word;
  Int32 = LongInt;
  UInt32 = LongWord;
  UInt64 = QWord;
  AnsiChar = Char;
  PChar = ^Char;
  PByte = ^Byte;
  PWord = ^Word;
  PInteger = ^Integer;
  TextFile = Text;
  TDateTime = Double;

  TObject = class
    AfterConstruction, BeforeDestruction, ClassInfo, ClassNameIs, ClassParent,
    ClassType, CleanupInstance, DefaultHandler, DefaultHandlerStr, Dispatch,
    DispatchStr, DisposeOf, FieldAddress, FreeInstance, GetInterface,
    GetInterfaceByStr, GetInterfaceEntry, GetInterfaceEntryByStr,
    GetInterfaceTable, GetInterfaceWeak, InheritsFrom, InitInstance,
    InstanceSize, MethodAddress, MethodName, NewInstance, QualifiedClassName,
    SafeCallException, StringMessageTable, UnitName, UnitScope: Anything;
    constructor Create;
    destructor Destroy; virtual;
    procedure Free;
    class function ClassName: string;
    function Equals(Other: TObject): Boolean; virtual;
    function GetHashCode: SizeInt; virtual;
    function ToString: string; virtual;
  end;

var
  Input, Output, StdErr: Text;
  ExitCode: LongInt;
  FileMode: Byte;
  RandSeed: Cardinal;

function Abs(X: Number): Same;
function Sqr(X: Number): Same;
function Sqrt(X: Real): Real;
function Sin(Radians: Real): Real;
function Cos(Radians: Real): Real;
function ArcTan(X: Real): Real;
function Exp(X: Real): Real;
function Ln(X: Real): Real;
function Pi: Real;
function Int(X: Real): Real;
function Frac(X: Real): Real;
function Trunc(X: Real): Integer;
function Round(X: Real): Integer;
function Random(Limit: Integer): Integer;
function Random: Real;
procedure Randomize;

function Ord(X: Ordinal): Integer;
function Chr(Code: Integer): Char;
function Succ(X: Ordinal): Same;
function Pred(X: Ordinal): Same;
function Odd(N: Integer): Boolean;
procedure Inc(var X: Countable; By: Integer = 1);
procedure Dec(var X: Countable; By: Integer = 1);

function Length(S: Sequence): Integer;
function Length(C: Char): Integer;
function Copy(S: string; From: Integer; Count: Integer = MaxInt): string;
function Copy(A: AnyArray; From: Integer = 0; Count: Integer = MaxInt): Same;
function Pos(Part, S: string; From: Integer = 1): Integer;
function Pos(Part, S: Anything): Integer; { it takes variants, and so numbers }
procedure Delete(var S: Sequence; From, Count: Integer);
procedure Insert(Part: Anything; var S: Sequence; Position: Integer);
function UpCase(C: Char): Char;
function UpCase(S: string): string;
function LowerCase(C: Char): Char;
function LowerCase(S: string): string;
function StringOfChar(C: Char; Count: Integer): string;
procedure Val(S: string; var X; var ErrorAt: Integer);
procedure Val(S: string; var X);

procedure Assign(var F: AnyFile; Name: string);
procedure Assign(var F: AnyFile; Name: Pointer);
procedure AssignFile(var F: AnyFile; Name: string; CodePage: Integer = 0);
procedure AssignFile(var F: AnyFile; Name: Pointer; CodePage: Integer = 0);
procedure Reset(var F: AnyFile);
procedure Reset(var F: DataFile; Size: Integer);
procedure Rewrite(var F: AnyFile);
procedure Rewrite(var F: DataFile; Size: Integer);
procedure Append(var F: Text);
procedure Flush(var F: Text);
procedure Close(var F: AnyFile);
procedure CloseFile(var F: AnyFile);
procedure Erase(var F: AnyFile);
procedure Seek(var F: DataFile; Position: Integer);
function FilePos(var F: DataFile): Integer;
function FileSize(var F: DataFile): Integer;
function Eof(var F: AnyFile): Boolean;
function Eof: Boolean;
function Eoln(var F: Text): Boolean;
function Eoln: Boolean;
function SeekEof(var F: Text): Boolean;
function SeekEof: Boolean;
function SeekEoln(var F: Text): Boolean;
function SeekEoln: Boolean;
procedure Truncate(var F: DataFile);
function IOResult: Integer;

function Assigned(P: Anything): Boolean;
procedure FillChar(var X; Size: Integer; Value: Ordinal);
procedure Move(const Source; var Target; Size: Integer);
function ParamCount: Integer;
function ParamStr(N: Integer): string;
procedure Assert(Condition: Boolean; Message: string = '');
procedure Halt(Status: Integer = 0);

implementation
end.
