unit StrUtils;
interface

function LeftStr(S: string; Count: Integer): string;
function RightStr(S: string; Count: Integer): string;
function MidStr(S: string; From, Count: Integer): string;
function AnsiLeftStr(S: string; Count: Integer): string;
function AnsiRightStr(S: string; Count: Integer): string;
function AnsiMidStr(S: string; From, Count: Integer): string;

function PosEx(Part, S: string; From: Integer = 1): Integer;
function RPos(Part, S: string): Integer;
function ContainsStr(S, Part: string): Boolean;
function ContainsText(S, Part: string): Boolean;
function StartsStr(Part, S: string): Boolean;
function StartsText(Part, S: string): Boolean;
function EndsStr(Part, S: string): Boolean;
function EndsText(Part, S: string): Boolean;
function AnsiContainsStr(S, Part: string): Boolean;
function AnsiContainsText(S, Part: string): Boolean;
function AnsiStartsStr(Part, S: string): Boolean;
function AnsiStartsText(Part, S: string): Boolean;
function AnsiEndsText(Part, S: string): Boolean;
function AnsiEndsStr(Part, S: string): Boolean;

function Soundex(S: string; Size: Integer = 4): string;
function ReverseString(S: string): string;
function AnsiReverseString(S: string): string;
function DupeString(S: string; Count: Integer): string;
function ReplaceStr(S, OldPart, NewPart: string): string;
function ReplaceText(S, OldPart, NewPart: string): string;
function AnsiReplaceStr(S, OldPart, NewPart: string): string;
function StuffString(S: string; From, Count: Integer; NewPart: string): string;
function DelSpace(S: string): string;
function DelChars(S: string; C: Char): string;
function PadLeft(S: string; Width: Integer): string;
function PadRight(S: string; Width: Integer): string;
function PadCenter(S: string; Width: Integer): string;
function AddChar(C: Char; S: string; Width: Integer): string;

function WordCount(S: string; Separators: Anything): Integer;
function ExtractWord(N: Integer; S: string; Separators: Anything): string;

function IntToBin(N, Digits: Integer; GroupSize: Integer = 0): string;
function IntToRoman(N: Integer): string;
function Hex2Dec(S: string): Integer;
function Dec2Numb(N, Digits, Base: Integer): string;
function Numb2Dec(S: string; Base: Integer): Integer;

implementation
end.
