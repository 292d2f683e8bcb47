unit RegExpr;
interface

type
  TRegExpr = class(Anything)
    Expression, InputString: string;
    function Exec(S: string): Boolean;
    function Exec(Offset: Integer = 1): Boolean;
    function ExecNext(Backward: Boolean = False): Boolean;
    function Replace(S: string; NewPart: Anything; Substitutes: Boolean = False): string;
    property Match[Index: Integer]: string read GetMatch;
    property MatchPos[Index: Integer]: Integer read GetMatchPos;
    property MatchLen[Index: Integer]: Integer read GetMatchLen;
  end;

implementation
end.
