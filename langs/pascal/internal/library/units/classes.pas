unit Classes;
interface

type
  TPersistent = class(TObject)
    Assign, AssignTo, DefineProperties, FPOAttachObserver, FPODetachObserver,
    FPONotifyObservers, GetNamePath, GetOwner: Anything;
    destructor Destroy; override;
  end;

  TStrings = class(TPersistent)
    AddCommaText, AddDelimitedText, AddObject, AddPair, AddStrings, AddText, AlwaysQuote,
    Assign, CheckSpecialChars, CompareStrings, DefaultEncoding, DefineProperties, DoCompareText,
    Encoding, Equals, Error, ExtractName, Fill, Filter, ForEach, Get, GetCapacity, GetCount,
    GetDelimitedText, GetEnumerator, GetNameValue, GetNextLine, GetNextLinebreak, GetObject,
    GetText, GetTextStr, GetValueFromIndex, IndexOfObject, InsertObject, LastIndexOf,
    LoadFromStream, Map, MissingNameValueSeparatorAction, Names, Objects, Options, Pop, Put,
    PutObject, Reduce, Reverse, SaveToStream, SetCapacity, SetDelimitedText, SetStrings,
    SetText, SetTextStr, SetUpdateState, SetValueFromIndex, Shift, Slice, StringsAdapter,
    TextLineBreakStyle, ToObjectArray, ToStringArray, UpdateCount, ValueFromIndex, Values:
    Anything;
    Capacity: Integer;
    Text, CommaText, DelimitedText, LineBreak: string;
    Delimiter, NameValueSeparator, QuoteChar: Char;
    SkipLastLineBreak, StrictDelimiter, TrailingLineBreak, UseLocale, WriteBOM: Boolean;
    constructor Create;
    destructor Destroy; override;
    function Add(S: string): Integer;
    function Add(Pattern: string; Arguments: array of const): Integer;
    procedure Append(S: string);
    procedure Insert(Index: Integer; S: string);
    procedure Delete(Index: Integer);
    procedure Exchange(Index, Other: Integer);
    procedure Move(Index, Target: Integer);
    procedure Clear;
    function IndexOf(S: string; From: Integer = 0): Integer;
    function IndexOfName(Name: string): Integer;
    procedure LoadFromFile(Path: string; IgnoreEncoding: Boolean = False);
    procedure LoadFromFile(Path: string; AnEncoding: TObject);
    procedure SaveToFile(Path: string; IgnoreEncoding: Boolean = False);
    procedure SaveToFile(Path: string; AnEncoding: TObject);
    procedure BeginUpdate;
    procedure EndUpdate;
    property Count: Integer read GetCount;
    property Strings[Index: Integer]: string read Get write Put; default;
  end;

  TStringList = class(TStrings)
    Changed, Changing, CheckIndex, CustomSort, Duplicates, ExchangeItems, InsertItem, OnChange,
    OnChanging, SortStyle: Anything;
    CaseSensitive, OwnsObjects, Sorted: Boolean;
    function Find(S: string; var Index: Integer): Boolean;
    procedure Sort;
  end;

  TList = class(TObject)
    AddList, Assign, Capacity, Error, Exchange, Expand, Extract, FPOAttachObserver,
    FPODetachObserver, FPONotifyObservers, Get, GetCapacity, GetCount, GetEnumerator, GetList,
    Grow, List, Move, Notify, Pack, Put, SetCapacity, SetCount, Sort: Anything;
    First, Last: Anything;
    Count: Integer;
    constructor Create;
    destructor Destroy; override;
    function Add(Item: Anything): Integer;
    procedure Insert(Index: Integer; Item: Anything);
    procedure Delete(Index: Integer);
    function Remove(Item: Anything): Integer;
    function IndexOf(Item: Anything): Integer;
    procedure Clear;
    property Items[Index: Integer]: Anything read Get write Put; default;
  end;

  TThread = class(TObject)
    AfterConstruction, CheckTerminated, Create, CreateAnonymousThread, Current, CurrentThread,
    DoTerminate, ExecuteInThread,
    ExternalThread, FatalException, ForceQueue, FThreadID, GetCPUUsage, GetSystemTimes, GetTickCount,
    GetTickCount64, Handle, IsSingleProcessor, NameThreadForDebugging, OnTerminate, Priority,
    ProcessorCount, PThreadQueueEntry, Queue, RemoveQueuedEvents, Resume, SetReturnValue, Sleep,
    SpinWait, Started, StaticQueue, StaticSynchronize, Suspend, Synchronize, TerminatedSet, ThreadID,
    TSystemTimes, TThreadQueueEntry, WaitFor, Yield: Anything;
    Finished, FreeOnTerminate, Suspended, Terminated: Boolean;
    ReturnValue: Integer;
    destructor Destroy; override;
    procedure Execute; virtual; abstract;
    procedure Start;
    procedure Terminate;
  end;

implementation
end.
