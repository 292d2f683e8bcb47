uses Crt;
const Origin: record X, Y: Integer end = (X: 0; Y: -1);
  Keys: array [1..2] of Char = (#13, ^M); Area: Word = (2 + 3) * 4;
type PShape = ^TShape;
  TShape = object(TBase)
    Name: string[20];
    constructor Init(const N: string);
    procedure Draw; virtual;
  private
    destructor Done; virtual 100;
  end;
  TStep = function(var Any; A: array of Byte): Boolean;
var Screen: Byte absolute $B800:0; F: file;
constructor TShape.Init; begin inherited Init; Name := N end;
procedure Off; inline($FA/$90);
procedure Fast; far; assembler; asm mov ax, 1 end;
begin
  Mem[$40:$17] := 0; @Step := nil; Str(Area:4, S);
  case ReadKey of 'a'..'z', #0: Halt else Off; Fast end;
end.
