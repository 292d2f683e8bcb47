unit Math;
interface

type
  Float = Extended;

function Min(A, B: Integer): Integer;
function Min(A, B: Real): Real;
function Max(A, B: Integer): Integer;
function Max(A, B: Real): Real;
function EnsureRange(X, Least, Most: Integer): Integer;
function EnsureRange(X, Least, Most: Real): Real;
function InRange(X, Least, Most: Real): Boolean;
function RandomRange(From, Limit: Integer): Integer;

function Sign(X: Real): Integer;
function CompareValue(A, B: Real; Tolerance: Real = 0): Integer;
function SameValue(A, B: Real; Tolerance: Real = 0): Boolean;
function IsZero(X: Real; Tolerance: Real = 0): Boolean;
function IsNan(X: Real): Boolean;
function IsInfinite(X: Real): Boolean;

function Floor(X: Real): Integer;
function Ceil(X: Real): Integer;
function Floor64(X: Real): Int64;
function Ceil64(X: Real): Int64;
function RoundTo(X: Real; PowerOfTen: Integer): Real;
function SimpleRoundTo(X: Real; PowerOfTen: Integer = -2): Real;
function FMod(X, Divisor: Real): Real;
procedure DivMod(N, Divisor: Integer; var Quotient, Remainder: Integer);

function Power(Base, Exponent: Real): Real;
function IntPower(Base: Real; Exponent: Integer): Real;
function Log10(X: Real): Real;
function Log2(X: Real): Real;
function LogN(Base, X: Real): Real;
function Hypot(X, Y: Real): Real;
function Sec(Radians: Real): Real;
function Secant(Radians: Real): Real;
function Csc(Radians: Real): Real;
function Cosecant(Radians: Real): Real;
function ArcSinh(X: Real): Real;
function ArcCosh(X: Real): Real;
function ArcTanh(X: Real): Real;
function LnXP1(X: Real): Real;
function DegNormalize(Degrees: Real): Real;
function Ldexp(X: Real; PowerOfTwo: Integer): Real;
function RandG(Average, Deviation: Real): Real;
function IfThen(Condition: Boolean; IfTrue: Integer; IfFalse: Integer = 0): Integer;
function IfThen(Condition: Boolean; IfTrue: Real; IfFalse: Real = 0): Real;

function StdDev(Data: Numbers): Real;
function StdDev(Data: Anything; Count: Integer): Real;
function PopnStdDev(Data: Numbers): Real;
function PopnStdDev(Data: Anything; Count: Integer): Real;
function Variance(Data: Numbers): Real;
function Variance(Data: Anything; Count: Integer): Real;
function PopnVariance(Data: Numbers): Real;
function PopnVariance(Data: Anything; Count: Integer): Real;
function Sum(Data: Numbers): Real;
function Sum(Data: Anything; Count: Integer): Real;
function SumOfSquares(Data: Numbers): Real;
function SumOfSquares(Data: Anything; Count: Integer): Real;
function Mean(Data: Numbers): Real;
function Mean(Data: Anything; Count: Integer): Real;
function Norm(Data: Numbers): Real;
function Norm(Data: Anything; Count: Integer): Real;
function TotalVariance(Data: Numbers): Real;
function TotalVariance(Data: Anything; Count: Integer): Real;
function SumInt(Data: Numbers): Int64;
function SumInt(Data: Anything; Count: Integer): Int64;
function MinValue(Data: Numbers): Anything;
function MinValue(Data: Anything; Count: Integer): Anything;
function MaxValue(Data: Numbers): Anything;
function MaxValue(Data: Anything; Count: Integer): Anything;
function MinIntValue(Data: array of Integer): Integer;
function MaxIntValue(Data: array of Integer): Integer;

function DegToRad(Degrees: Real): Real;
function RadToDeg(Radians: Real): Real;
function Tan(Radians: Real): Real;
function Cot(Radians: Real): Real;
function Cotan(Radians: Real): Real;
procedure SinCos(Radians: Real; var Sine, Cosine: Real);
function ArcSin(X: Real): Real;
function ArcCos(X: Real): Real;
function ArcTan2(Y, X: Real): Real;
function Sinh(X: Real): Real;
function Cosh(X: Real): Real;
function Tanh(X: Real): Real;

implementation
end.
