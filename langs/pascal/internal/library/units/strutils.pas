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
function NPos(Part, S: string; N: Integer): Integer;
function RPosEx(Part, S: string; From: Integer): Integer;
function IndexStr(S: string; Choices: Sequence): Integer;
function IndexText(S: string; Choices: Sequence): Integer;
function AnsiIndexStr(S: string; Choices: Sequence): Integer;
function AnsiIndexText(S: string; Choices: Sequence): Integer;
function MatchStr(S: string; Choices: Sequence): Boolean;
function MatchText(S: string; Choices: Sequence): Boolean;
function AnsiMatchStr(S: string; Choices: Sequence): Boolean;
function AnsiMatchText(S: string; Choices: Sequence): Boolean;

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
function AddCharR(C: Char; S: string; Width: Integer): string;
function AnsiReplaceText(S, OldPart, NewPart: string): string;
function DelSpace1(S: string): string;
function Tab2Space(S: string; Width: Integer): string;
function Copy2Space(S: string): string;
function Copy2SpaceDel(var S: string): string;
function Copy2Symb(S: string; C: Char): string;
function Copy2SymbDel(var S: string; C: Char): string;
function IfThen(Condition: Boolean; IfTrue: string; IfFalse: string = ''): string;

function WordCount(S: string; Separators: Anything): Integer;
function ExtractWord(N: Integer; S: string; Separators: Anything): string;
function ExtractDelimited(N: Integer; S: string; Separators: Anything): string;
function WordPosition(N: Integer; S: string; Separators: Anything): Integer;
function AnsiProperCase(S: string; Separators: Anything): string;
function SplitString(S, Separators: string): Anything;
function TrimSet(S: string; Chars: Anything): string;
function TrimLeftSet(S: string; Chars: Anything): string;
function TrimRightSet(S: string; Chars: Anything): string;

function IntToBin(N, Digits: Integer; GroupSize: Integer = 0): string;
function IntToRoman(N: Integer): string;
function Hex2Dec(S: string): Integer;
function Dec2Numb(N, Digits, Base: Integer): string;
function Numb2Dec(S: string; Base: Integer): Integer;
function RomanToInt(S: string; Strictness: Anything = 0): Integer;
function Numb2USA(S: string): string;

implementation
end.
