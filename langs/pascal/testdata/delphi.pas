unit Shop.Lists platform;
interface
uses System.SysUtils;
resourcestring Empty = 'empty';
type
  TItem = class; EShop = class(Exception); TKind = class of TItem;
  IList<T> = interface(IInterface)
    ['{00000000-0000-0000-0000-000000000001}']
    function Get(I: Integer): T; stdcall;
    property Items[I: Integer]: T read Get; default;
  end;
  TTest<T> = reference to function(const Item: T): Boolean;
  TEvent = procedure(Sender: TObject) of object;
  [Table('items')]
  TBag<K: class, constructor; V>= class sealed(TBase<K>, IList<TPair<K, V>>)
  strict private
    class var Count: Integer;
    const Most = 9;
    type TCell = record Key: K end;
  public
    [Weak] Owner: TObject;
    function IList<V>.Get = Fetch;
    class function Make<R>(out Size: Integer; Step: Integer = 1): R; static; inline;
    procedure Old; deprecated 'use Make';
    class property Size: Integer read Count write Count;
  end;
  TMoney = record
    Cents: Int64;
    class operator Add(A, B: TMoney): TMoney;
    case Byte of 0: (Lo, Hi: Cardinal)
  end align(8);
  TMoneyHelper = record helper for TMoney function Text: string; end;
function Beep(Kind: Integer): Boolean; stdcall; external 'user32' name 'MessageBeep';
implementation
class operator TMoney.Add(A, B: TMoney): TMoney; begin Result.Cents := A.Cents + B.Cents end;
procedure TBag<K, V>.Old;
begin
  var List := TList<Integer>.Create;
  const Limit = 3;
  var Parts: TArray<System.string> := if Limit not in [1, 2] then nil else TParts(nil^);
  if Owner is not TItem then Sheet.Print(1, , Copies := 2);
  for var N: Integer in List do
    if (N < Limit) and (Owner is TItem) then (Owner as TItem).Free;
  try
    List.Each(procedure(N: Integer) begin Writeln(N.ToString) end);
  except
    on E: EShop do raise;
    on Exception do raise EShop.Create(Empty) at ReturnAddress;
  else
    inherited;
  end;
end;
initialization
  try Start finally Stop end;
finalization
end.
