unit DateUtils;
interface

function Today: TDateTime;
function Tomorrow: TDateTime;
function Yesterday: TDateTime;
function DateOf(Moment: TDateTime): TDateTime;
function TimeOf(Moment: TDateTime): TDateTime;
function StartOfTheMonth(Moment: TDateTime): TDateTime;
function EndOfTheMonth(Moment: TDateTime): TDateTime;
function StartOfTheYear(Moment: TDateTime): TDateTime;
function EndOfTheYear(Moment: TDateTime): TDateTime;
function YearOf(Moment: TDateTime): Integer;
function MonthOf(Moment: TDateTime): Integer;
function WeekOf(Moment: TDateTime): Integer;
function DayOf(Moment: TDateTime): Integer;
function HourOf(Moment: TDateTime): Integer;
function MinuteOf(Moment: TDateTime): Integer;
function SecondOf(Moment: TDateTime): Integer;
function MilliSecondOf(Moment: TDateTime): Integer;
function DayOfTheWeek(Moment: TDateTime): Integer;
function DayOfTheYear(Moment: TDateTime): Integer;
function DaysInMonth(Moment: TDateTime): Integer;
function DaysInYear(Moment: TDateTime): Integer;
function DaysInAMonth(Year, Month: Integer): Integer;
function IsValidDate(Year, Month, Day: Integer): Boolean;
function EncodeDateTime(Year, Month, Day, Hour, Minute, Second, Millisecond: Integer): TDateTime;

function IncYear(Moment: TDateTime; Count: Integer = 1): TDateTime;
function IncWeek(Moment: TDateTime; Count: Integer = 1): TDateTime;
function IncDay(Moment: TDateTime; Count: Integer = 1): TDateTime;
function IncHour(Moment: TDateTime; Count: Integer = 1): TDateTime;
function IncMinute(Moment: TDateTime; Count: Integer = 1): TDateTime;
function IncSecond(Moment: TDateTime; Count: Integer = 1): TDateTime;
function IncMilliSecond(Moment: TDateTime; Count: Integer = 1): TDateTime;
function YearsBetween(A, B: TDateTime; Exactly: Boolean = False): Integer;
function MonthsBetween(A, B: TDateTime; Exactly: Boolean = False): Integer;
function WeeksBetween(A, B: TDateTime): Integer;
function DaysBetween(A, B: TDateTime): Integer;
function HoursBetween(A, B: TDateTime): Integer;
function MinutesBetween(A, B: TDateTime): Integer;
function SecondsBetween(A, B: TDateTime): Integer;
function MilliSecondsBetween(A, B: TDateTime): Integer;
function CompareDate(A, B: TDateTime): Integer;
function CompareDateTime(A, B: TDateTime): Integer;

implementation
end.
