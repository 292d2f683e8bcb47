{ SearchRec is left unknown, because its fields vary with the system. }
unit Dos;
interface

const
  ReadOnly = $01; Hidden = $02; SysFile = $04; VolumeID = $08; Directory = $10; Archive = $20; AnyFile = $3F;

type
  DateTime = record
    Year, Month, Day, Hour, Min, Sec: Word;
  end;

var
  DosError: Integer;

procedure GetDate(var Year, Month, Day, Weekday: Word);
procedure GetTime(var Hour, Minute, Second, Hundredths: Word);
procedure SetDate(Year, Month, Day: Integer);
procedure SetTime(Hour, Minute, Second, Hundredths: Integer);
procedure PackTime(var Parts: DateTime; var Stamp: LongInt);
procedure UnpackTime(Stamp: LongInt; var Parts: DateTime);

procedure GetFTime(var F; var Stamp: LongInt);
procedure SetFTime(var F; Stamp: LongInt);
procedure GetFAttr(var F; var Attributes: Word);
procedure SetFAttr(var F; Attributes: Integer);
procedure FindFirst(Pattern: string; Attributes: Integer; var Search);
procedure FindNext(var Search);
procedure FindClose(var Search);
function FExpand(Path: string): string;
function FSearch(Name, Folders: string): string;
procedure FSplit(Path: string; var Folder, Name, Extension: string);

function EnvCount: Integer;
function EnvStr(N: Integer): string;
function GetEnv(Name: string): string;
procedure Exec(Path, Arguments: string);
function DosExitCode: Integer;
procedure SwapVectors;

implementation
end.
