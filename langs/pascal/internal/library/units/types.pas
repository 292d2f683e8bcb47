unit Types;
interface

type
  TBooleanDynArray = array of Boolean;
  TByteDynArray = array of Byte;
  TIntegerDynArray = array of LongInt;
  TInt64DynArray = array of Int64;
  TDoubleDynArray = array of Double;
  TStringDynArray = array of string;

implementation
end.
