package pascal

import "github.com/tokdump/tokdump/langs/pascal/internal/word"

// The reserved words. Each has the same code in every dialect; in a dialect
// that does not reserve it, it is an identifier.
const (
	// ISO 7185's word-symbols (6.1.2).

	And       = word.And
	Array     = word.Array
	Begin     = word.Begin
	Case      = word.Case
	Const     = word.Const
	Div       = word.Div
	Do        = word.Do
	Downto    = word.Downto
	Else      = word.Else
	End       = word.End
	File      = word.File
	For       = word.For
	Function  = word.Function
	Goto      = word.Goto
	If        = word.If
	In        = word.In
	Label     = word.Label
	Mod       = word.Mod
	Nil       = word.Nil
	Not       = word.Not
	Of        = word.Of
	Or        = word.Or
	Packed    = word.Packed
	Procedure = word.Procedure
	Program   = word.Program
	Record    = word.Record
	Repeat    = word.Repeat
	Set       = word.Set
	Then      = word.Then
	To        = word.To
	Type      = word.Type
	Until     = word.Until
	Var       = word.Var
	While     = word.While
	With      = word.With

	// Added by Turbo Pascal.

	Asm            = word.Asm
	Constructor    = word.Constructor
	Destructor     = word.Destructor
	Exports        = word.Exports
	Implementation = word.Implementation
	Inherited      = word.Inherited
	Interface      = word.Interface
	Library        = word.Library
	Object         = word.Object
	Shl            = word.Shl
	Shr            = word.Shr
	String         = word.String
	Unit           = word.Unit
	Uses           = word.Uses
	Xor            = word.Xor
	Inline         = word.Inline

	// Added by Delphi and Free Pascal.

	Finalization   = word.Finalization
	Initialization = word.Initialization
	Property       = word.Property
	Resourcestring = word.Resourcestring
	Threadvar      = word.Threadvar
	As             = word.As
	Class          = word.Class
	Dispinterface  = word.Dispinterface
	Is             = word.Is
	Except         = word.Except
	Finally        = word.Finally
	Raise          = word.Raise
	Try            = word.Try

	// Added by Free Pascal alone.

	Bitpacked = word.Bitpacked
	Operator  = word.Operator
	Otherwise = word.Otherwise

	// Added by PascalABC.NET alone. Only its symbol table starts with them.

	Auto            = word.Auto
	Event           = word.Event
	Extensionmethod = word.Extensionmethod
	Foreach         = word.Foreach
	Lock            = word.Lock
	Loop            = word.Loop
	Match           = word.Match
	Namespace       = word.Namespace
	Sealed          = word.Sealed
	Sequence        = word.Sequence
	Sizeof          = word.Sizeof
	Template        = word.Template
	Typeof          = word.Typeof
	Using           = word.Using // has a code, but is not reserved
	When            = word.When
	Where           = word.Where
	Yield           = word.Yield

	// Reserved there too. They are in the symbol table only if the file has one of them.

	Abstract    = word.Abstract
	Async       = word.Async
	Await       = word.Await
	Default     = word.Default
	Explicit    = word.Explicit
	External    = word.External
	Forward     = word.Forward
	Implicit    = word.Implicit
	Internal    = word.Internal
	On          = word.On
	Overload    = word.Overload
	Override    = word.Override
	Params      = word.Params
	Partial     = word.Partial
	Private     = word.Private
	Protected   = word.Protected
	Public      = word.Public
	Reintroduce = word.Reintroduce
	Static      = word.Static
	Virtual     = word.Virtual
)
