unit SysUtils;
interface

type
  Exception = class(TObject)
    BaseException, GetBaseException, InnerException, RaiseOuterException,
    RaisingException, StackInfo, StackTrace, ThrowOuterException: Anything;
    Message: string;
    HelpContext: Integer;
    constructor Create(Msg: string);
    constructor CreateFmt(Pattern: string; Values: array of const);
    constructor CreateHelp(Msg: string; Help: Integer);
    constructor CreateFmtHelp(Pattern: string; Values: array of const; Help: Integer);
    constructor CreateRes(Msg: Anything);
    constructor CreateResFmt(Pattern: Anything; Values: array of const);
    constructor CreateResHelp(Msg: Anything; Help: Integer);
    constructor CreateResFmtHelp(Pattern: Anything; Values: array of const; Help: Integer);
    function ToString: string; override;
  end;
  EAbort = class(Exception) end;
  EArgumentException = class(Exception) end;
  EArgumentOutOfRangeException = class(EArgumentException) end;
  EAssertionFailed = class(Exception) end;
  EConvertError = class(Exception) end;
  EInOutError = class(Exception) ErrorCode: Integer; end;
  EInvalidCast = class(Exception) end;
  EExternal = class(Exception) ExceptionRecord: Anything; end;
  EAccessViolation = class(EExternal) end;
  EIntError = class(EExternal) end;
  EDivByZero = class(EIntError) end;
  EIntOverflow = class(EIntError) end;
  ERangeError = class(EIntError) end;
  EMathError = class(EExternal) end;
  EInvalidOp = class(EMathError) end;
  EOverflow = class(EMathError) end;
  EUnderflow = class(EMathError) end;
  EZeroDivide = class(EMathError) end;

  TFloatFormat = (ffGeneral, ffExponent, ffFixed, ffNumber, ffCurrency);
  TLocaleOptions = (loInvariantLocale, loUserLocale);
  TFormatSettings = record
    Create, Invariant, LongDayNames, LongMonthNames, ShortDayNames, ShortMonthNames: Anything;
    DateSeparator, DecimalSeparator, ListSeparator, ThousandSeparator, TimeSeparator: Char;
    CurrencyString, LongDateFormat, LongTimeFormat, ShortDateFormat, ShortTimeFormat,
    TimeAMString, TimePMString: string;
    CurrencyDecimals, CurrencyFormat, NegCurrFormat: Byte;
    TwoDigitYearCenturyWindow: Word;
  end;

function IntToStr(N: Integer): string;
function IntToHex(N: Integer; Digits: Integer = 0): string;
function StrToInt(S: string): Integer;
function StrToInt64(S: string): Int64;
function StrToIntDef(S: string; Fallback: Integer): Integer;
function TryStrToInt(S: string; var N: Integer): Boolean;
function StrToInt64Def(S: string; Fallback: Integer): Int64;
function TryStrToInt64(S: string; var N: Integer): Boolean;
function BoolToStr(B: Boolean; InWords: Boolean = False): string;
function BoolToStr(B: Boolean; IfTrue, IfFalse: string): string;

function FloatToStr(X: Real): string;
function FloatToStr(X: Real; Settings: TFormatSettings): string;
function FloatToStrF(X: Real; Style: TFloatFormat; Precision, Digits: Integer): string;
function FloatToStrF(X: Real; Style: TFloatFormat; Precision, Digits: Integer; Settings: TFormatSettings): string;
function FormatFloat(Pattern: string; X: Real): string;
function FormatFloat(Pattern: string; X: Real; Settings: TFormatSettings): string;
function StrToFloat(S: string): Real;
function StrToFloat(S: string; Settings: TFormatSettings): Real;
function StrToFloatDef(S: string; Fallback: Real): Real;
function StrToFloatDef(S: string; Fallback: Real; Settings: TFormatSettings): Real;
function TryStrToFloat(S: string; var X: Real): Boolean;
function TryStrToFloat(S: string; var X: Real; Settings: TFormatSettings): Boolean;
function Format(Pattern: string; Values: array of const): string;
function Format(Pattern: string; Values: array of const; Settings: TFormatSettings): string;

function UpperCase(S: string; Locale: TLocaleOptions = loInvariantLocale): string;
function LowerCase(C: Char): Char; { System's, which this unit does not hide }
function LowerCase(S: string; Locale: TLocaleOptions = loInvariantLocale): string;
function LowerCase(V: Anything): string; { it takes variants, and so numbers }
function AnsiUpperCase(S: string): string;
function AnsiLowerCase(S: string): string;
function Trim(S: string): string;
function TrimLeft(S: string): string;
function TrimRight(S: string): string;
function LeftStr(S: string; Count: Integer): string;
function RightStr(S: string; Count: Integer): string;
function QuotedStr(S: string): string;
function CompareStr(A, B: string; Locale: TLocaleOptions = loInvariantLocale): Integer;
function CompareText(A, B: string; Locale: TLocaleOptions = loInvariantLocale): Integer;
function SameText(A, B: string; Locale: TLocaleOptions = loInvariantLocale): Boolean;
function AnsiCompareStr(A, B: string): Integer;
function AnsiCompareText(A, B: string): Integer;
function AnsiSameText(A, B: string): Boolean;
function AnsiPos(Part, S: string): Integer;
function CharInSet(C: Char; Chars: Anything): Boolean;
function StringReplace(S, OldPart, NewPart: string; Flags: Anything): string;
function StringReplace(S, OldPart, NewPart: string; Flags: Anything; var Count: Integer): string;

function Now: TDateTime;
function Date: TDateTime;
function Time: TDateTime;
function EncodeDate(Year, Month, Day: Integer): TDateTime;
function EncodeTime(Hour, Minute, Second, Millisecond: Integer): TDateTime;
procedure DecodeDate(Moment: TDateTime; var Year, Month, Day: Word);
procedure DecodeTime(Moment: TDateTime; var Hour, Minute, Second, Millisecond: Word);
function DayOfWeek(Moment: TDateTime): Integer;
function IsLeapYear(Year: Integer): Boolean;
function DateToStr(Moment: TDateTime): string;
function DateToStr(Moment: TDateTime; Settings: TFormatSettings): string;
function TimeToStr(Moment: TDateTime): string;
function TimeToStr(Moment: TDateTime; Settings: TFormatSettings): string;
function DateTimeToStr(Moment: TDateTime; WithMidnight: Boolean = False): string;
function DateTimeToStr(Moment: TDateTime; Settings: TFormatSettings; WithMidnight: Boolean = False): string;
function FormatDateTime(Pattern: string; Moment: TDateTime; Options: Sequence = []): string;
function FormatDateTime(Pattern: string; Moment: TDateTime; Settings: TFormatSettings; Options: Sequence = []): string;
function StrToDate(S: string): TDateTime;
function StrToDate(S: string; Settings: Anything; Separator: Anything = 0; Last: Anything = 0): TDateTime;
function IncMonth(Moment: TDateTime; Count: Integer = 1): TDateTime;
function CurrentYear: Integer;
function GetTickCount64: QWord;
procedure Sleep(Milliseconds: Integer);

function FileExists(Path: string; FollowLink: Boolean = True): Boolean;
function DirectoryExists(Path: string; FollowLink: Boolean = True): Boolean;
function DeleteFile(Path: string): Boolean;
function RenameFile(OldPath, NewPath: string): Boolean;
function CreateDir(Path: string): Boolean;
function GetCurrentDir: string;
function ExtractFileName(Path: string): string;
function ExtractFilePath(Path: string): string;
function ExtractFileExt(Path: string): string;
function ChangeFileExt(Path, Extension: string): string;
function ExtractFileDir(Path: string): string;
function ExtractFileDrive(Path: string): string;
function IncludeTrailingPathDelimiter(Path: string): string;
function ExcludeTrailingPathDelimiter(Path: string): string;
function SetCurrentDir(Path: string): Boolean;
function FindFirst(Pattern: string; Attributes: Integer; var Search): Integer;
function FindNext(var Search): Integer;
procedure FindClose(var Search);
function RemoveDir(Path: string): Boolean;
function ForceDirectories(Path: string): Boolean;
function ExpandFileName(Path: string): string;
function ExecuteProcess(Path: string; Arguments: Anything; Flags: Sequence = []): Integer;
function GetEnvironmentVariable(Name: string): string;
function GetEnvironmentVariableCount: Integer;
function GetAppConfigDir(ForAllUsers: Boolean): string;

procedure FreeAndNil(var Instance);
procedure Abort;

implementation
end.
