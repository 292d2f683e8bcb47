// Package word holds the vocabulary that Ada's scanner and parser share: reserved
// words and editions.
package word

import "github.com/tokdump/tokdump/token"

// The reserved words (RM 2.9). Each edition has those of the ones before it.
const (
	// Ada 83.

	Abort token.Kind = iota + 1
	Abs
	Accept
	Access
	All
	And
	Array
	At
	Begin
	Body
	Case
	Constant
	Declare
	Delay
	Delta
	Digits
	Do
	Else
	Elsif
	End
	Entry
	Exception
	Exit
	For
	Function
	Generic
	Goto
	If
	In
	Is
	Limited
	Loop
	Mod
	New
	Not
	Null
	Of
	Or
	Others
	Out
	Package
	Pragma
	Private
	Procedure
	Raise
	Range
	Record
	Rem
	Renames
	Return
	Reverse
	Select
	Separate
	Subtype
	Task
	Terminate
	Then
	Type
	Use
	When
	While
	With
	Xor

	// Ada 95.

	Abstract
	Aliased
	Protected
	Requeue
	Tagged
	Until

	// Ada 2005.

	Interface
	Overriding
	Synchronized

	// Ada 2012.

	Some

	// Ada 2022.

	Parallel
)

// Keywords is in the order of the codes above.
var Keywords = []string{
	"abort", "abs", "accept", "access", "all", "and", "array", "at", "begin", "body", "case",
	"constant", "declare", "delay", "delta", "digits", "do", "else", "elsif", "end", "entry",
	"exception", "exit", "for", "function", "generic", "goto", "if", "in", "is", "limited", "loop",
	"mod", "new", "not", "null", "of", "or", "others", "out", "package", "pragma", "private",
	"procedure", "raise", "range", "record", "rem", "renames", "return", "reverse", "select",
	"separate", "subtype", "task", "terminate", "then", "type", "use", "when", "while", "with", "xor",
	"abstract", "aliased", "protected", "requeue", "tagged", "until",
	"interface", "overriding", "synchronized",
	"some",
	"parallel",
}
