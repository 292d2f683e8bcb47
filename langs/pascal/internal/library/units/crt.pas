unit Crt;
interface

const
  Black = 0;
  Blue = 1;
  Green = 2;
  Cyan = 3;
  Red = 4;
  Magenta = 5;
  Brown = 6;
  LightGray = 7;
  DarkGray = 8;
  LightBlue = 9;
  LightGreen = 10;
  LightCyan = 11;
  LightRed = 12;
  LightMagenta = 13;
  Yellow = 14;
  White = 15;
  Blink = 128;

var
  TextAttr: Byte;
  LastMode, WindMin, WindMax: Word;

function KeyPressed: Boolean;
function ReadKey: Char;

procedure ClrScr;
procedure ClrEol;
procedure DelLine;
procedure InsLine;
procedure Window(Left, Top, Right, Bottom: Integer);
procedure TextMode(Mode: Integer);

procedure GotoXY(Column, Row: Integer);
function WhereX: Integer;
function WhereY: Integer;
procedure CursorOn;
procedure CursorOff;
procedure CursorBig;

procedure TextColor(Color: Integer);
procedure TextBackground(Color: Integer);
procedure HighVideo;
procedure LowVideo;
procedure NormVideo;

procedure Delay(Milliseconds: Integer);
procedure Sound(Hertz: Integer);
procedure NoSound;

implementation
end.
