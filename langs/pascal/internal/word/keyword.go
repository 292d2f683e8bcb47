// Package word holds the vocabulary that the parts of the Pascal front end share:
// reserved words, and the features that make a dialect.
package word

import "github.com/tokdump/tokdump/token"

// The reserved words. Each has the same code in every dialect; in a dialect
// that does not reserve it, it is an identifier.
const (
	// ISO 7185's word-symbols (6.1.2).

	And token.Kind = iota + 1
	Array
	Begin
	Case
	Const
	Div
	Do
	Downto
	Else
	End
	File
	For
	Function
	Goto
	If
	In
	Label
	Mod
	Nil
	Not
	Of
	Or
	Packed
	Procedure
	Program
	Record
	Repeat
	Set
	Then
	To
	Type
	Until
	Var
	While
	With

	// Added by Turbo Pascal.

	Asm
	Constructor
	Destructor
	Exports
	Implementation
	Inherited
	Interface
	Library
	Object
	Shl
	Shr
	String
	Unit
	Uses
	Xor
	Inline

	// Added by Delphi and Free Pascal.

	Finalization
	Initialization
	Property
	Resourcestring
	Threadvar
	As
	Class
	Dispinterface
	Is
	Except
	Finally
	Raise
	Try

	// Added by Free Pascal alone.

	Bitpacked
	Operator
	Otherwise

	// Added by PascalABC.NET alone. Only its symbol table starts with them.

	Auto
	Event
	Extensionmethod
	Foreach
	Lock
	Loop
	Match
	Namespace
	Sealed
	Sequence
	Sizeof
	Template
	Typeof
	Using
	When
	Where
	Yield

	// The rest of that compiler's table, which its manual leaves out.

	Abstract
	Async
	Await
	Default
	Explicit
	External
	Forward
	Implicit
	Internal
	On
	Overload
	Override
	Params
	Partial
	Private
	Protected
	Public
	Reintroduce
	Static
	Virtual
)

// Keywords is in the order of the codes above.
var Keywords = []string{
	"and", "array", "begin", "case", "const", "div", "do", "downto", "else", "end", "file", "for",
	"function", "goto", "if", "in", "label", "mod", "nil", "not", "of", "or", "packed", "procedure",
	"program", "record", "repeat", "set", "then", "to", "type", "until", "var", "while", "with",
	"asm", "constructor", "destructor", "exports", "implementation", "inherited", "interface",
	"library", "object", "shl", "shr", "string", "unit", "uses", "xor", "inline",
	"finalization", "initialization", "property", "resourcestring", "threadvar", "as", "class",
	"dispinterface", "is", "except", "finally", "raise", "try",
	"bitpacked", "operator", "otherwise",
	"auto", "event", "extensionmethod", "foreach", "lock", "loop", "match", "namespace", "sealed",
	"sequence", "sizeof", "template", "typeof", "using", "when", "where", "yield",
	"abstract", "async", "await", "default", "explicit", "external", "forward", "implicit", "internal", "on",
	"overload", "override", "params", "partial", "private", "protected", "public", "reintroduce", "static", "virtual",
}
